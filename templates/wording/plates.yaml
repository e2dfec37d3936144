sentences:
  scale: {fr: Échelle, en: Scale}
  size: {fr: Format, en: Size}
  sheet: {fr: Folio, en: Sheet}
  in_millimetres: {fr: Cotes en millimètres., en: Dimensions in millimetres.}
  failing:
    fr: "Des vérifications de la note ne sont pas satisfaites : ne pas fabriquer."
    en: "Some checks of the note fail: do not manufacture."

  arrangement: {fr: Plan d'ensemble, en: General arrangement}
  crane: {fr: "Pont roulant de {capacity}, portée {span}", en: "{capacity} overhead crane, span {span}"}
  elevation: {fr: Élévation, en: Elevation}
  plan: {fr: Vue de dessus, en: Plan}
  end_view: {fr: Vue de gauche, en: View from the left}
  section_drive: {fr: Coupe A–A, en: Section A–A}
  section_joint: {fr: Coupe B–B, en: Section B–B}
  section_wall: {fr: Coupe C–C, en: Section C–C}
  hoisting_gear: {fr: Mécanisme de levage, en: Hoisting gear}
  sections: {fr: Coupes et nomenclature, en: Sections and parts list}
  runway: {fr: Chemin de roulement, en: Runway}
  lift: {fr: "{height} (levée)", en: "{height} (lift)"}
  indicative:
    fr: "Silhouettes indicatives : {parts} et {last}. Les engrenages sont tracés à leur diamètre primitif."
    en: "Indicative outlines: {parts} and {last}. Gears are drawn at their pitch diameters."
  outline_hoist: {fr: palan, en: hoist}
  outline_crab: {fr: châssis et treuil du chariot, en: the trolley's frame and winch}
  outline_frame: {fr: "châssis du chariot, moufle, crochet", en: "the trolley's frame, hook block"}
  outline_wheel_flanges: {fr: boudins, en: wheel flanges}
  outline_motors: {fr: moteurs, en: motors}
  outline_casings: {fr: carters, en: casings}
  outline_cabinets: {fr: armoires, en: cabinets}
  outline_housings: {fr: boîtiers de roulements, en: bearing housings}
  outline_end_plates: {fr: plaques d'about, en: end plates}
  outline_buffers: {fr: tampons, en: buffers}
  outline_buffer_bodies: {fr: corps des tampons, en: buffer bodies}
  outline_runway: {fr: voie, en: runway}
  welds: {fr: "Gorges des soudures d'angle : {seams}.", en: "Throats of the fillet welds: {seams}."}
  weld_girder: {fr: "poutre a{throat}", en: "girder a{throat}"}
  weld_plate: {fr: "abouts a{throat}", en: "girder ends a{throat}"}
  weld_carriage: {fr: "sommiers a{throat}", en: "carriages a{throat}"}
  weld_diaphragms: {fr: "diaphragmes de sommier a{throat}", en: "carriage diaphragms a{throat}"}
  camber: {fr: "Contre-flèche à mi-portée, non dessinée", en: "Camber at mid-span, not drawn"}
  end_webs:
    fr: "Âmes portées à {thickness} sur {length} à chaque extrémité."
    en: "The webs are {thickness} thick over {length} at each end."
  end_sides: {fr: "Flancs des abouts : épaisseur {thickness}.", en: "The sides of the girder's ends are {thickness} thick."}
  see_sections: {fr: "Coupes et nomenclature : folio 2.", en: "Sections and parts list: sheet 2."}
  see_views: {fr: "Vues, autres repères et autres notes : folio 1.", en: "Views, other balloons and other notes: sheet 1."}
  clash: {fr: "**À résoudre avant fabrication :** {what}.", en: "**To be settled before manufacture:** {what}."}
  clash_wheel:
    fr: "le galet dépasse de {by} le dessous de la semelle supérieure du sommier"
    en: "the wheel stands {by} above the underside of the carriage's top plate"
  clash_reducer_runway:
    fr: "le réducteur empiète de {by} sur la semelle de la poutre de roulement"
    en: "the reducer overlaps the runway beam's flange by {by}"
  clash_taper_runway:
    fr: "la poutre empiète de {by} sur la semelle de la poutre de roulement"
    en: "the girder overlaps the runway beam's flange by {by}"
  clash_reducer_girder:
    fr: "le réducteur empiète de {by} sur l'about de la poutre"
    en: "the reducer overlaps the girder's end by {by}"
  clash_approach:
    fr: "il manque {by} au chariot pour atteindre sa cote d'approche"
    en: "the trolley stops {by} short of its approach"
  clash_block:
    fr: "il manque {by} entre les poutres pour le passage de la moufle"
    en: "the girders stand {by} too close for the hook block to pass"
  crane_limits:
    fr: Les cotes sont celles de la note de calcul. Ce plan ne remplace pas les plans de fabrication.
    en: The dimensions are those of the calculation note. This drawing does not replace workshop drawings.
  main_data: {fr: Caractéristiques, en: Main data}
  capacity: {fr: Charge utile, en: Rated load}
  span: {fr: Portée, en: Span}
  lift_height: {fr: Hauteur de levage, en: Height of lift}
  lift_speed: {fr: Vitesse de levage, en: Hoisting speed}
  trolley_speed: {fr: Vitesse de direction, en: Cross-travel speed}
  travel_speed: {fr: Vitesse de translation, en: Long-travel speed}
  group: {fr: Groupe de l'appareil, en: Group of the crane}
  wheel_load: {fr: Charge statique maximale par galet, en: Greatest static wheel load}
  rail: {fr: Rail, en: Rail}
  rail_width: {fr: Largeur utile du rail, en: Effective width of the rail}
  runway_beam: {fr: Poutre de roulement, en: Runway beam}
  runway_span: {fr: Travée de la voie, en: Span of the runway beam}
  falls: {fr: Brins de câble, en: Falls of rope}
  grade: {fr: Acier de la charpente, en: Steel of the structure}
  control: {fr: Commande de la translation, en: Long-travel control}
  by_inverter: {fr: Variateurs, en: Inverters}
  mass: {fr: Masse totale, en: Total mass}

  place: {fr: Point, en: Point}
  carried: {fr: Désignation, en: Description}
  from_left: {fr: Depuis la face gauche, en: From the left face}
  support: {fr: Palier, en: Bearing}
  fixed_support: {fr: Encastrement, en: Fixed support}
  load: {fr: Charge, en: Load}
  section: {fr: Section étudiée, en: Section studied}
  gear: {fr: "Roue dentée, diamètre primitif {diameter}", en: "Gear, pitch diameter {diameter}"}
  pulley: {fr: "Poulie, diamètre primitif {diameter}", en: "Pulley, pitch diameter {diameter}"}
  bearing: {fr: Roulement, en: Bearing}
  spherical_bearing: {fr: Roulement à rotule sur rouleaux, en: Spherical roller bearing}
  wheel_1:
    fr: "Roue du premier étage, diamètre primitif {diameter}"
    en: "Wheel of the first stage, pitch diameter {diameter}"
  pinion_2:
    fr: "Pignon du second étage, diamètre primitif {diameter}"
    en: "Pinion of the second stage, pitch diameter {diameter}"
  wheel_2:
    fr: "Roue du second étage, diamètre primitif {diameter}"
    en: "Wheel of the second stage, pitch diameter {diameter}"
  crane_wheel: {fr: "Galet, diamètre {diameter}", en: "Crane wheel, diameter {diameter}"}
  hollow_shaft: {fr: "Poids du motoréducteur, dans le calcul", en: "Weight of the geared motor, in the calculation"}
  idle_axles:
    fr: L'arbre dessiné est celui d'un galet moteur. Celui d'un galet fou s'arrête au roulement G.
    en: The axle drawn is that of a driven wheel. That of an idle wheel ends at bearing G.
  hub_moved:
    fr: >-
      Pour dégager le roulement G et le sommier, le milieu de l'arbre creux est à {more} au-delà de H, où le calcul
      place le poids du motoréducteur : le porte-à-faux est à confirmer.
    en: >-
      To clear bearing G and the end carriage, the middle of the hollow shaft lies {more} beyond H, where the
      calculation puts the geared motor's weight: the overhang is to be confirmed.
  shaft: {fr: Arbre, en: Shaft}
  steel:
    fr: "Acier de résistance à la traction au moins égale à {strength}."
    en: "Steel with a tensile strength of at least {strength}."
  no_outline:
    fr: "Le projet ne donne pas de profil : l'arbre est tracé lisse, au plus petit diamètre calculé."
    en: "The project gives no outline: the shaft is drawn plain, at the least diameter calculated."
  shaft_limits:
    fr: >-
      Les ajustements, les états de surface, les chanfreins, ainsi que les congés, rainures et arrêts axiaux non
      cotés, ne sont pas fixés par la note de calcul : à définir avant fabrication.
    en: >-
      Fits, surface finish, chamfers, and any fillets, keyways and axial stops that are not dimensioned, are not
      fixed by the calculation note: define them before manufacture.

problems:
  nothing_to_draw:
    fr: "Ce projet n'a rien à dessiner : il y faut un pont roulant, un arbre ou un croquis (`sketch`)."
    en: "This project has nothing to draw: it needs a crane, a shaft or a `sketch`."
  shaft_not_drawn:
    fr: "L'arbre {name} n'est pas dessiné : donnez-lui un profil (`segments`) ou une contrainte admissible (`allowable_stress`)."
    en: "The shaft {name} is not drawn: give it `segments` or an `allowable_stress`."
