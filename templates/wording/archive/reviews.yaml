sentences:
  stamp_title: {fr: "Visa n° {number}", en: "Review {number}"}
  stamp_signed: {fr: "Signature électronique, à vérifier", en: "Digital signature, to be verified"}
  stamp_unsigned: {fr: Non signé, en: Not signed}
  stamp_cut:
    fr: "Texte abrégé : calcnote verify le donne en entier."
    en: "Abridged: calcnote verify gives the whole text."
  reason: {fr: Motif, en: Reason}
  passphrase: {fr: Phrase secrète de la clé, en: Passphrase of the key}
  signed: {fr: "Le visa de {name} est ajouté et signé.", en: "The review by {name} is appended and signed."}
  left_unsigned:
    fr: "Le visa de {name} est ajouté sans signature : il ne prouve rien. `--certificate` signe un visa."
    en: "The review by {name} is appended unsigned, so it proves nothing. `--certificate` signs a review."
  not_reviewed:
    fr: "Le visa n'est pas ajouté : le contrôle de la note a échoué."
    en: "The review is not appended: the note failed verification."

problems:
  reason_needed:
    fr: >-
      Ces vérifications ne sont pas satisfaites : {ids}. Pour approuver malgré tout, donnez le motif avec
      `--reason`.
    en: "These checks fail: {ids}. To approve all the same, state why with `--reason`."
  bad_comment:
    fr: "« {typed} » n'est pas un commentaire. Écrivez `ID=TEXTE`."
    en: "“{typed}” is not a comment. Write `ID=TEXT`."
  unknown_id:
    fr: "La note n'a ni valeur, ni vérification, ni partie « {id} »."
    en: "The note has no value, check or part “{id}”."
  flag_needed: {fr: "Il manque {flag}.", en: "{flag} is needed."}
  too_long:
    fr: "{flag} dépasse {most} caractères. Abrégez le texte."
    en: "{flag} is over {most} characters. Shorten it."
  no_key:
    fr: Ce fichier ne contient pas de clé privée. Donnez celle du certificat avec `--key`.
    en: This file holds no private key. Give the certificate's key with `--key`.
  other_key: {fr: La clé privée n'est pas celle de ce certificat., en: The private key is not that of this certificate.}
  not_valid_today:
    fr: "Ce certificat n'est valable que du {first} au {last}."
    en: "This certificate is valid only from {first} to {last}."
  no_passphrase:
    fr: >-
      Ce fichier est verrouillé, ou n'est ni du PKCS#12 ni du PEM. Mettez sa phrase secrète dans
      `CALCNOTE_PASSPHRASE`, ou lancez la commande dans un terminal.
    en: >-
      This file is locked, or is neither PKCS#12 nor PEM. Put its passphrase in `CALCNOTE_PASSPHRASE`, or run
      the command in a terminal.
  wrong_passphrase:
    fr: La phrase secrète est fausse, ou ce fichier n'est ni du PKCS#12 ni du PEM.
    en: The passphrase is wrong, or this file is neither PKCS#12 nor PEM.
  not_a_certificate:
    fr: Ce fichier ne contient pas de certificat X.509 en PEM, en DER ou en PKCS#7.
    en: This file holds no X.509 certificate in PEM, DER or PKCS#7.
  not_signed: {fr: "La note ne peut pas être signée : {cause}", en: "The note cannot be signed: {cause}"}
  no_room:
    fr: Les marges n'ont plus de place pour ce visa. Abrégez ses commentaires.
    en: The margins have no room left for this review. Shorten its comments.
  changed_meanwhile:
    fr: La note a changé pendant l'exécution de la commande. Relancez-la.
    en: The note changed while the command was running. Run the command again.
