"""Holds a chain of certificates against revocation lists.

A list counts whatever its age, and whether or not the certificate names one: none can be fetched afresh.
"""

from __future__ import annotations

import contextlib
import datetime
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm

from ....calc.frozen import frozen

_REASONS = x509.ReasonFlags
# By RFC 3161, section 4, these leave the earlier stamps of an authority valid.
_ORDERLY = {
    _REASONS.unspecified,
    _REASONS.affiliation_changed,
    _REASONS.superseded,
    _REASONS.cessation_of_operation,
}


@frozen
class Revoked:
    since: datetime.datetime
    is_orderly: bool


class RevocationLists:
    def __init__(self, lists: Iterable[bytes]) -> None:
        self._lists = []
        for each in dict.fromkeys(lists):
            with contextlib.suppress(ValueError, x509.InvalidVersion):
                self._lists.append(x509.load_der_x509_crl(each))

    def covers(self, chain: Sequence[Any]) -> bool:
        """Whether there is a list of the signer's own authority. A chain starts from its root."""
        return len(chain) > 1 and any(True for _ in self._of(chain[-2]))

    def revoked(self, chain: Sequence[Any]) -> list[Revoked]:
        found = []
        for issuer, certificate in pairwise(chain):
            for each in self._of(issuer):
                entry = each.get_revoked_certificate_by_serial_number(certificate.serial_number)
                if entry is not None:
                    found += _revoked(entry)
        return found

    def _of(self, issuer: Any) -> Iterator[x509.CertificateRevocationList]:
        if self._lists:
            certificate = x509.load_der_x509_certificate(issuer.dump())
            key: Any = certificate.public_key()
            for each in self._lists:
                with contextlib.suppress(TypeError, ValueError, UnsupportedAlgorithm):
                    if each.issuer == certificate.subject and each.is_signature_valid(key):
                        yield each


def _revoked(entry: x509.RevokedCertificate) -> list[Revoked]:
    """A key may have been in other hands since before it was revoked."""
    details = [each.value for each in entry.extensions]
    reasons = {each.reason for each in details if isinstance(each, x509.CRLReason)}
    dates = [each.invalidity_date_utc for each in details if isinstance(each, x509.InvalidityDate)]
    since = min([entry.revocation_date_utc, *dates])
    return [] if _REASONS.remove_from_crl in reasons else [Revoked(since, bool(reasons & _ORDERLY))]
