sentences:
  register: {fr: Registre des notes de calcul, en: Register of calculation notes}
  column_number: {fr: Numéro, en: Number}
  column_title: {fr: Titre, en: Title}
  column_revision: {fr: Révision, en: Revision}
  column_status: {fr: État, en: Status}
  column_verdict: {fr: Verdict, en: Verdict}
  column_utilisation: {fr: Taux maximal, en: Utilisation}
  column_reviewers: {fr: Visas, en: Reviewers}
  column_superseded: {fr: Remplacée, en: Superseded}
  column_state: {fr: Contrôle, en: Verification}
  column_file: {fr: Fichier, en: File}
  column_fingerprint: {fr: Empreinte, en: Fingerprint}
  column_proved: {fr: Prouvé, en: Proved}
  column_stamp_by: {fr: À horodater avant, en: Stamp before}
  column_conflict: {fr: Conflit, en: Conflict}
  column_today: {fr: Méthodes actuelles, en: Today's methods}
  nothing_proved: {fr: rien, en: nothing}
  lapsed_on: {fr: "échue le {date}", en: "lapsed on {date}"}
  conflicts_with: {fr: "CONFLIT avec {files}", en: "CONFLICT with {files}"}
  today_refused: {fr: projet refusé, en: project refused}
  today_fail: {fr: "NON SATISFAIT désormais : {ids}", en: "now FAILS: {ids}"}
  today_pass: {fr: "satisfait désormais : {ids}", en: "now passes: {ids}"}
  today_flips: {fr: "verdict changé : {ids}", en: "verdict changed: {ids}"}
  today_same:
    fr: "{count} {count?résultat diffère|résultats diffèrent}, mêmes verdicts"
    en: "{count} {count?result differs|results differ}, same verdicts"
  conflict:
    fr: "CONFLIT : {name} désigne des notes d'empreintes différentes : {files}."
    en: "CONFLICT: {name} names notes with different fingerprints: {files}."
  stamps_due:
    fr: "À passer à `calcnote stamp` d'ici un an, la première avant le {first} : {files}."
    en: "Due for `calcnote stamp` within a year, the first before {first}: {files}."
  stamps_lapsed:
    fr: "Signatures échues faute d'horodatage : {files}."
    en: "Signatures that have lapsed for want of a time stamp: {files}."
  step_rewritten: {fr: "{name} (« {old} », aujourd'hui « {new} »)", en: "{name} (“{old}”, now “{new}”)"}
  method_differs:
    fr: "Le calcul actuel diffère à partir de {step} dans {count} {count?note|notes} : {files}."
    en: "Today's calculation differs from {step} on, in {count} {count?note|notes}: {files}."
  verdicts_change_in: {fr: "Un verdict change dans {files}.", en: "A verdict changes in {files}."}
  search: {fr: Rechercher, en: Search}
  show: {fr: Afficher, en: Show}
  hide_superseded: {fr: Masquer les notes remplacées, en: Hide superseded notes}
  show_all: {fr: tout, en: all}
  show_fail: {fr: vérification non satisfaite, en: a check fails}
  show_proved: {fr: approbation prouvée, en: approval proved}
  show_unproved: {fr: rien de prouvé, en: nothing proved}
  show_refused: {fr: refusées ou à reprendre, en: rejected or sent back}
  show_due: {fr: à horodater d'ici un an, en: stamp due within a year}
  show_lapsed: {fr: signatures échues, en: signatures lapsed}
  show_conflict: {fr: en conflit, en: in conflict}
  show_affected: {fr: calcul actuel différent, en: calculated differently today}
  show_flips: {fr: un verdict change, en: a verdict changes}
  show_unsound: {fr: altérées ou illisibles, en: altered or unreadable}
  superseded_by: {fr: "remplacée par {revision}", en: "superseded by {revision}"}
  stays_in_force: {fr: "{revision} reste en vigueur", en: "{revision} stays in force"}
  listed: {fr: "Notes listées : {count}.", en: "Notes listed: {count}."}

options:
  approved: {fr: Approuvé, en: Approved}
  changes_requested: {fr: À reprendre, en: Changes requested}
  rejected: {fr: Refusé, en: Rejected}
  pass: {fr: satisfait, en: pass}
  fail: {fr: NON SATISFAIT, en: FAIL}
  no_checks: {fr: sans vérification, en: no checks}
  trusted: {fr: signature de confiance, en: trusted signature}
  lapsed: {fr: certificat expiré, en: expired certificate}
  revoked: {fr: certificat RÉVOQUÉ, en: REVOKED certificate}
  untrusted: {fr: certificat non reconnu, en: untrusted certificate}
  unsigned: {fr: non signé, en: unsigned}
  broken: {fr: ROMPU, en: BROKEN}
  unchecked: {fr: signature non contrôlée, en: signature not checked}
  other_name: {fr: signé par un tiers, en: signed by someone else}
  state_agrees: {fr: concorde, en: agrees}
  state_annotated: {fr: "concorde, annotée", en: "agrees, annotated"}
  state_altered: {fr: ALTÉRÉE, en: ALTERED}
  state_differs: {fr: DIFFÉRENTE, en: DIFFERS}
  state_unverified: {fr: non contrôlée, en: not verified}
  state_unreadable: {fr: ILLISIBLE, en: UNREADABLE}
  state_foreign: {fr: autre document, en: not a note}

problems:
  bad_condition:
    fr: "« {typed} » n'est pas une condition. Écrivez par exemple `crane.span > 10 m`."
    en: "“{typed}” is not a condition. Write, for example, `crane.span > 10 m`."
  id_in_no_note:
    fr: "Aucune note n'a de valeur, de choix ou de vérification « {id} »."
    en: "No note has a value, choice or check “{id}”."
  other_unit:
    fr: "{id} s'exprime en {unit}, et ne se compare pas à « {typed} »."
    en: "{id} is in {unit}, and cannot be compared with “{typed}”."
  not_a_number:
    fr: "{id} est un nom : il se compare par `=` ou `!=`."
    en: "{id} is a name: compare it with `=` or `!=`."
