"""A file's signatures and time stamps as they describe themselves, and until when they can be checked."""

from __future__ import annotations

import contextlib
import datetime
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from asn1crypto import cms, x509

from ....calc.frozen import frozen
from .record import SIGNED_RANGE


@frozen
class Proof:
    """A time stamp shows that what it covers existed at `time`, and can show so `until` a later one."""

    time: datetime.datetime
    until: datetime.datetime


@frozen
class Seal:
    """A signature, or an RFC 3161 time stamp. `data` is its CMS SignedData."""

    data: Any

    @property
    def is_stamp(self) -> bool:
        return bool(self.data["encap_content_info"]["content_type"].native == "tst_info")

    @property
    def statement(self) -> Any:
        """What a time stamp says."""
        return self.data["encap_content_info"]["content"].parsed

    @property
    def time(self) -> datetime.datetime:
        stated: datetime.datetime = self.statement["gen_time"].native
        return stated.astimezone(datetime.UTC)

    @property
    def signer_info(self) -> Any:
        return self.data["signer_infos"][0]

    @property
    def certificates(self) -> list[x509.Certificate]:
        return [each.chosen for each in self.data["certificates"] if each.name == "certificate"]

    @property
    def certificate(self) -> x509.Certificate:
        named = self.signer_info["sid"]
        for each in self.certificates:
            if named.name == "subject_key_identifier":
                if each.key_identifier == named.native:
                    return each
            elif (each.issuer, each.serial_number) == (
                named.chosen["issuer"],
                named.chosen["serial_number"].native,
            ):
                return each
        raise ValueError("no certificate of the signer")

    @property
    def own_stamp(self) -> Seal | None:
        """The time stamp within a signature (PAdES B-T)."""
        for attribute in self.signer_info["unsigned_attrs"] or ():
            if attribute["type"].native == "signature_time_stamp_token":
                return Seal(attribute["values"][0]["content"])
        return None


def seal_in(content: bytes, gap: int, after: int) -> Seal:
    """It is read from the one gap in the signed bytes, so that the gap can hold nothing else."""
    if content[gap : gap + 1] + content[after - 1 : after] != b"<>":
        raise ValueError("not a string")
    return Seal(cms.ContentInfo.load(bytes.fromhex(content[gap + 1 : after - 1].decode()))["content"])


def seals_of(content: bytes) -> Iterator[Seal]:
    """Those that can be read, the last first."""
    for gap, after in sorted({(int(a), int(b)) for a, b, _ in SIGNED_RANGE.findall(content)}, reverse=True):
        with contextlib.suppress(ValueError, TypeError, LookupError):
            seal = seal_in(content, gap, after)
            if seal.certificate.not_valid_after:
                yield seal


def chain_of(certificate: x509.Certificate, others: Sequence[x509.Certificate]) -> list[x509.Certificate]:
    """It and its issuers among the others, by their names alone."""
    chain = [certificate]
    for each in chain:
        known = {link.sha256 for link in chain}
        issuers = {o.sha256: o for o in others if o.subject == each.issuer and o.sha256 not in known}
        chain += issuers.values()
    return chain


def expiry(chain: Iterable[x509.Certificate]) -> datetime.datetime:
    first: datetime.datetime = min(each.not_valid_after for each in chain)
    return first


def claimed_deadlines(content: bytes) -> list[datetime.datetime]:
    """When each signature lapses, if the certificates are what they claim; with none, the first stamp."""
    proofs: list[Proof] = []
    signatures = []

    def until(seal: Seal) -> datetime.datetime:
        own = expiry(chain_of(seal.certificate, seal.certificates))
        return max([own, *(proof.until for proof in proofs if proof.time <= own)])

    for seal in seals_of(content):
        with contextlib.suppress(ValueError, TypeError, LookupError):
            if stamp := seal if seal.is_stamp else seal.own_stamp:
                proofs.append(Proof(stamp.time, until(stamp)))
            if not seal.is_stamp:
                signatures.append(until(seal))
    return signatures or [proof.until for proof in proofs[-1:]]
