//! The patterns that are measured.

/// The identifiers of chapter 5, and the first six of the everyday formats.
pub const ALL: [(&str, &str); 7] = [
    IDENTIFIER,
    EVERYDAY[0],
    EVERYDAY[1],
    EVERYDAY[2],
    EVERYDAY[3],
    EVERYDAY[4],
    EVERYDAY[5],
];

/// The name and the pattern of chapter 5's language.
pub const IDENTIFIER: (&str, &str) =
    ("identifier", ch05_handwritten_dfa::identifier::PATTERN);

// ANCHOR: patterns
/// Formats that services really check. Each has a name, and a pattern.
pub const EVERYDAY: &[(&str, &str)] = &[
    ("uuid", "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}"),
    ("date", "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])"),
    ("ipv4", IPV4),
    ("semver", SEMVER),
    ("email", r"[a-zA-Z0-9._%+-]+@([a-zA-Z0-9-]+\.)+[a-zA-Z]{2,}"),
    ("word", r"\w+"),
    ("sha256", "[0-9a-f]{64}"),
    ("mac", "[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){5}"),
    ("user", "[a-z][a-z0-9_]{2,31}"),
    ("card", r"\d{4}( \d{4}){3}"),
    ("timestamp", TIMESTAMP),
    ("phone", r"\+?[1-9][0-9]{6,14}"),
    ("slug", "[a-z0-9]+(-[a-z0-9]+)*"),
    ("number", r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?"),
    ("base64", "([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?"),
    ("host", r"([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}"),
];
// ANCHOR_END: patterns

const IPV4: &str = concat!(
    r"((25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])\.){3}",
    r"(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])",
);

/// Three numbers, then perhaps a pre-release and a build, as in version 2.0.0 of the
/// specification. A number has no leading zero.
const SEMVER: &str = concat!(
    r"(0|[1-9][0-9]*)(\.(0|[1-9][0-9]*)){2}",
    r"(-(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)",
    r"(\.(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?",
    r"(\+[0-9a-zA-Z-]+(\.[0-9a-zA-Z-]+)*)?",
);

/// A date, a time, perhaps a fraction of a second, and a zone, as in RFC 3339.
const TIMESTAMP: &str = concat!(
    r"[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])",
    r"T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]{1,9})?",
    r"(Z|[+-]([01][0-9]|2[0-3]):[0-5][0-9])",
);
