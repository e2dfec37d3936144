labels:
  hoisting_class: {fr: Classe de levage (EN 1991-3), en: Hoisting class (EN 1991-3)}
  fatigue_class: {fr: Classe de fatigue (EN 1991-3), en: Fatigue class (EN 1991-3)}
  rail_head: {fr: Largeur totale du champignon, en: Whole width of the rail's head}

sentences:
  title_actions: {fr: Actions sur le chemin de roulement, en: Actions on the runway}
  title_runway: {fr: Poutre de roulement, en: Runway beam}
  actions_chapter: {fr: Actions sur le chemin de roulement, en: Actions on the runway}
  runway_chapter: {fr: Poutre de roulement, en: Runway beam}
  actions_static: {fr: Charges statiques, en: Static loads}
  actions_text:
    fr: >-
      Le bâtiment se calcule sous les actions de l'EN 1991-3 [@en_1991_3], données ici avec les notations de cette norme et
      sans coefficient partiel. Le pont pèse
      {actions.bridge_weight=:kN}, son chariot {actions.trolley_weight=:kN} et la charge {actions.load=:kN}. Sur la portée
      {actions.span=}, le crochet vient à {actions.approach=} du rail 1, le plus chargé ; l'empattement est
      {actions.wheelbase=}. On retient la classe de levage {actions.hoisting_class} et la classe de fatigue
      {actions.fatigue_class}.
    en: >-
      The building is designed for the actions of EN 1991-3 [@en_1991_3], which are given here in its notation and with no
      partial factor. The bridge
      weighs {actions.bridge_weight=:kN}, its trolley {actions.trolley_weight=:kN} and the load {actions.load=:kN}. On the span
      {actions.span=}, the hook comes within {actions.approach=} of rail 1, the more loaded; the wheelbase is
      {actions.wheelbase=}. The hoisting class is taken as {actions.hoisting_class}, and the fatigue class as
      {actions.fatigue_class}.
  actions_horizontal: {fr: Efforts horizontaux, en: Horizontal forces}
  actions_drive_text:
    fr: >-
      L'adhérence à vide des {actions.driven_wheels=} galets moteurs limite la force d'entraînement. Celle-ci agit au milieu du pont,
      et non à son centre de gravité : sur chaque rail, deux efforts opposés reprennent le moment qui en résulte.
    en: >-
      The grip of the {actions.driven_wheels=} driven wheels, unloaded, limits the drive force. It acts at the middle of the
      bridge, not at its centre of mass: on each rail, two opposite forces take the resulting moment.
  actions_skew_text:
    fr: >-
      Dans la marche en crabe, le pont est guidé par le boudin d'un galet de tête. Ses galets, indépendants et fixes
      latéralement (système IFF de la norme), glissent en travers des rails.
    en: >-
      In skewing, a leading wheel's flange guides the crane. Its wheels, independent and fixed sideways (the
      standard's IFF), slide across the rails.
  actions_buffer_text:
    fr: >-
      Pour l'effort sur un butoir, on compte par sécurité toute la masse du pont et sa charge sur un seul tampon, à 70 % de
      la vitesse. Ce calcul diffère donc de celui que la FEM demande pour le pont lui-même.
    en: >-
      For the force on an end stop, the whole crane and its load are counted on one buffer, to be safe, at 70 % of the
      speed. This differs from what FEM asks for the crane itself.
  actions_groups: {fr: Groupes de charges et fatigue, en: Load groups and fatigue}
  actions_factors_text:
    fr: Des coefficients dynamiques majorent les poids ; celui de la charge dépend de la classe et de la vitesse de levage.
    en: Dynamic factors raise the weights; that of the load depends on the hoisting class and speed.
  actions_groups_text:
    fr: >-
      Chaque groupe du tableau [#actions_table] est une seule action variable. Ses efforts sont ceux des formules
      précédentes, avec le poids propre multiplié par $k_G$ et la charge par $k_Q$. Le groupe 8 est l'épreuve, c'est-à-dire l'essai en
      surcharge, et le groupe 9, accidentel, est le tamponnement. Aucune source n'a confirmé les groupes 7 et 9, les efforts horizontaux des groupes 6 et 8, ni le sens
      des efforts d'entraînement.
    en: >-
      Each group of table [#actions_table] is one variable action. Its forces are those of the formulas above, with the
      self-weight multiplied by $k_G$ and the load by $k_Q$. Group 8 is the overload test, and group 9, which is accidental, the
      buffer impact. No source confirmed
      groups 7 and 9, the horizontal forces of groups 6 and 8, or the senses of the drive's forces.
  actions_table: {fr: "Groupes de charges, en kN par galet", en: "Load groups, in kN at one wheel"}
  actions_group: {fr: Groupe, en: Group}
  actions_with: {fr: Autres efforts, en: Other forces}
  actions_skewing: {fr: "$S$, $H_S1$, $H_S2$", en: "$S$, $H_S1$, $H_S2$"}
  actions_trolley: {fr: $H_T3$, en: $H_T3$}
  actions_impact: {fr: $H_B1$, en: $H_B1$}
  actions_fatigue_text:
    fr: Répétée deux millions de fois, la charge équivalente cause le même dommage que le service réel.
    en: Applied two million times, the equivalent load does as much damage as the actual service.

  wheel_own_forces_text:
    fr: >-
      Le tableau [#runway_table] réunit les efforts avec lesquels le pont lui-même est calculé. Ils sont donnés par galet,
      sans $gamma_c$ ni coefficient de sécurité. Ceux du chemin de roulement font l'objet du chapitre [#actions_chapter].
    en: >-
      Table [#runway_table] gathers the forces with which the crane itself is calculated. They are for one wheel, without
      $gamma_c$ or any safety factor. Those for the runway are in chapter [#actions_chapter].
  general_step_ends:
    fr: "les **sommiers** et leur assemblage boulonné avec la poutre ;"
    en: "the **end carriages** and their bolted joint with the girder;"
  general_step_ends_twin:
    fr: "les **sommiers** et leurs assemblages boulonnés avec les poutres ;"
    en: "the **end carriages** and their bolted joints with the girders;"
  general_step_actions:
    fr: "les **actions** du pont sur son chemin de roulement, selon l'Eurocode 1."
    en: "the crane's **actions** on its runway, to Eurocode 1."
  general_step_runway:
    fr: >-
      les **actions** du pont sur son chemin de roulement, puis les **poutres de roulement**, calculées aux états limites
      selon les Eurocodes.
    en: the crane's **actions** on its runway, then the **runway beams**, designed for the limit states of the Eurocodes.
  general_parts_runway_designed:
    fr: >-
      le **chemin de roulement**, formé des rails et de leurs poutres, appartient au bâtiment ; la note donne les charges
      qu'il reçoit et dimensionne ses poutres.
    en: >-
      the **runway**, made up of the rails and their beams, belongs to the building; this note gives the loads that it
      receives, and designs its beams.
  outcome_runway_holds:
    fr: >-
      Les poutres de roulement, des {runway.section} en acier {runway.steel} de {runway.span} de portée, satisfont à
      leurs vérifications.
    en: >-
      The crane runs on {runway.section} beams in {runway.steel} steel, which span {runway.span} and pass their checks.
  outcome_runway_fails:
    fr: "Ses poutres de roulement {runway.section}, de {runway.span} de portée, ne conviennent pas."
    en: "Its {runway.section} runway beams, which span {runway.span}, are not adequate."
  unchecked_building: {fr: La charpente du bâtiment et ses fondations., en: The building's frame and its foundations.}
  unchecked_actions:
    fr: Parmi les actions sur le chemin de roulement, le choc d'un lâcher de la charge (groupe 2) et le basculement (groupe 10).
    en: Among the actions on the runway, the jolt of a released load (group 2) and tilting (group 10).
  unchecked_impact:
    fr: L'effort sur les butoirs du chemin de roulement, faute de la raideur des tampons.
    en: The force on the runway's end stops, for want of the buffers' stiffness.
