"""Signs with a key that stays on a card or a token, through PKCS#11."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from asn1crypto import x509

from ....calc.frozen import frozen
from ....calc.problems import InputError, refusal
from ...system.files import file_refusal
from .certificates import read_certificates, require_fit_to_sign
from .seals import chain_of
from .signatures import may_sign


@frozen
class Card:
    """`library` is its driver. A token or a key needs its label only where there are several."""

    library: Path
    token: str | None
    key: str | None
    certificate: Path | None


@contextmanager
def card_signer(card: Card, pin: Callable[[], bytes | None]) -> Iterator[Any]:
    """The PIN is tried once: a card locks itself after a few wrong ones."""
    try:
        import pkcs11
    except ImportError:
        raise refusal("archive.no_pkcs11") from None
    try:
        library = pkcs11.lib(str(card.library))
    except (pkcs11.PKCS11Error, RuntimeError, OSError):
        raise file_refusal("archive.not_a_driver", card.library) from None
    try:
        tokens = [each for each in library.get_tokens() if each.flags & pkcs11.TokenFlag.TOKEN_INITIALIZED]
        token = _chosen([(each.label, each) for each in tokens], card.token, "--token", card)
        has_keypad = token.flags & pkcs11.TokenFlag.PROTECTED_AUTHENTICATION_PATH
        secret = pkcs11.PROTECTED_AUTH if has_keypad else (pin() or b"").decode(errors="replace")
        if not secret:
            raise refusal("archive.no_pin")
        with token.open(user_pin=secret) as session:
            yield _signer(session, card, None if has_keypad else secret)
    except InputError as error:
        if not isinstance(error.__cause__, pkcs11.PKCS11Error):
            raise
        # It failed in the middle of signing, where any fault is taken for one of the PDF.
        raise file_refusal(
            "archive.card_refuses", card.library, cause=type(error.__cause__).__name__
        ) from None
    except (pkcs11.PinIncorrect, pkcs11.PinInvalid, pkcs11.PinLenRange):
        raise refusal("archive.wrong_pin") from None
    except pkcs11.PKCS11Error as error:
        raise file_refusal("archive.card_refuses", card.library, cause=type(error).__name__) from None


def _chosen(labelled: list[tuple[str, Any]], label: str | None, flag: str, card: Card) -> Any:
    fitting = [each for name, each in labelled if label in (None, name)]
    if len(fitting) == 1:
        return fitting[0]
    if not labelled:
        raise file_refusal("archive.no_card" if flag == "--token" else "archive.no_key_on_card", card.library)
    raise refusal("archive.choose_a_label", flag=flag, labels=sorted(name for name, _ in labelled))


def _signer(session: Any, card: Card, pin: object) -> Any:
    from pkcs11 import Attribute, ObjectClass
    from pyhanko.sign.pkcs11 import PKCS11Signer

    keys = list(session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY, Attribute.SIGN: True}))
    key = _chosen([(each.label, each) for each in keys], card.key, "--key-label", card)
    stored = list(session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE}))
    others = [x509.Certificate.load(each[Attribute.VALUE]) for each in stored]
    if card.certificate:
        others = own = list(map(x509.Certificate.load, read_certificates([card.certificate])))
    else:
        name = Attribute.ID if key.id else Attribute.LABEL
        own = [
            certificate for certificate, each in zip(others, stored, strict=True) if each[name] == key[name]
        ]
    if not own:
        raise refusal("archive.no_certificate_on_card", label=key.label)
    # A card may keep the certificate that was renewed beside the new one.
    certificate = max(own, key=lambda each: (not each.ca, may_sign(each), each.not_valid_after))
    require_fit_to_sign(certificate, card.certificate or card.library)
    return PKCS11Signer(
        session,
        signing_cert=certificate,
        ca_chain=chain_of(certificate, others),
        key_id=key.id or None,
        key_label=key.label or None,
        # Many cards sign a digest with ECDSA, but do not make one.
        use_raw_mechanism=certificate.public_key.algorithm == "ec",
        # A key for qualified signatures asks for the PIN again at each use.
        base_sign_kwargs={"pin": pin} if pin and key[Attribute.ALWAYS_AUTHENTICATE] else None,
    )
