"""TLS as the server's JDBC driver would have it, or stricter. Properties are keyed in lower case."""

import ssl
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from permtui.model.errors import DataError

_MODES = ("disable", "prefer", "trust", "verify-ca", "verify-full")
"""From the laxest to the strictest."""
_OTHER_NAMES = {"disabled": "disable", "false": "disable", "0": "disable", "preferred": "prefer", "required": "trust"}
_TRUST_STORES = ("trustcertificatekeystoreurl", "truststore")
_POSTGRES_FILES = ("sslrootcert", "sslcert", "sslkey")
_POSTGRES_TRUSTING, _POSTGRES_USUAL = "NonValidatingFactory", "LibPQFactory"


def mysql_tls_mode(properties: Mapping[str, str], method: str = "mysql") -> str:
    def says(key: str) -> bool:
        return properties.get(key, "false").lower() in ("true", "yes", "1", "")

    named = properties.get("sslmode", "").lower().replace("_", "-")
    named = _OTHER_NAMES.get(named, named)
    named = named if named in _MODES or not named else "verify-full"
    if method == "mariadb" and says("usessl"):
        # This driver knows nothing of verifyServerCertificate, and lets useSSL overrule sslMode.
        checked = "verify-ca" if says("disablesslhostnameverification") else "verify-full"
        return max("trust" if says("trustservercertificate") else checked, named or "disable", key=_MODES.index)
    if named:
        return named
    if "usessl" in properties and not says("usessl"):
        return "disable"
    if says("verifyservercertificate"):
        return "verify-ca"
    if "serversslcert" in properties:
        return "trust" if says("trustservercertificate") else "verify-ca"
    return "trust" if says("usessl") or says("requiressl") else "prefer"


def mysql_tls(properties: Mapping[str, str], method: str, server: Path) -> dict[str, Any]:
    """Return PyMySQL's arguments for TLS. A relative path starts at the server's folder, where Java runs."""
    mode = mysql_tls_mode(properties, method)
    if mode in ("disable", "prefer"):
        return {"ssl_disabled": True} if mode == "disable" else {}
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    # Not create_default_context, which from Python 3.13 refuses the certificates that MySQL makes for itself.
    context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN  # as in Java, the server's own certificate may be named
    context.check_hostname = mode == "verify-full"
    if mode == "trust":
        context.verify_mode = ssl.CERT_NONE
    elif authority := properties.get("serversslcert"):
        _trust(context, authority, server)
    elif any(properties.get(key) for key in _TRUST_STORES):
        raise DataError(
            "The config trusts a Java key store, which permtui cannot read. "
            "Name the same certificate, as a PEM file, in the property serverSslCert."
        )
    else:
        context.load_default_certs()
    return {"ssl": context}


def postgres_tls(properties: Mapping[str, str], server: Path) -> dict[str, str]:
    """Return libpq's arguments for TLS."""
    arguments = {key: str(server / properties[key]) for key in _POSTGRES_FILES if properties.get(key)}
    if properties.get("sslrootcert") == "system":
        arguments["sslrootcert"] = "system"
    factory = properties.get("sslfactory", _POSTGRES_USUAL).rpartition(".")[2]
    mode = properties.get("sslmode", "").lower()
    if not mode and properties.get("ssl", "false").lower() != "false":
        mode = "require" if factory == _POSTGRES_TRUSTING else "verify-full"
    if factory not in (_POSTGRES_TRUSTING, _POSTGRES_USUAL) and mode != "disable":
        # Any other factory checks the certificate whatever the mode.
        mode = mode if mode == "verify-full" else "verify-ca"
        if factory == "DefaultJavaSSLFactory" and (system := ssl.get_default_verify_paths().cafile):
            arguments.setdefault("sslrootcert", system)
    named = {
        "sslmode": mode,
        "sslpassword": properties.get("sslpassword"),
        "channel_binding": properties.get("channelbinding"),
    }
    return arguments | {key: value for key, value in named.items() if value}


def _trust(context: ssl.SSLContext, authority: str, server: Path) -> None:
    is_inline = authority.lstrip().startswith("-----")
    try:
        if is_inline:
            context.load_verify_locations(cadata=authority)
        else:
            context.load_verify_locations(server / authority)
    except (OSError, ValueError, TypeError):
        place = "holds text" if is_inline else f"names {server / authority}"
        raise DataError(f"serverSslCert {place}, which is not a readable certificate.") from None
