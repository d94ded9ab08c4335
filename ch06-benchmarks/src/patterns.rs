//! The patterns that are measured.

// ANCHOR: patterns
/// Each pattern's name, and the pattern.
pub const ALL: [(&str, &str); 7] = [
    ("identifier", ch05_handwritten_dfa::identifier::PATTERN),
    ("uuid", "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}"),
    ("date", "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])"),
    ("ipv4", IPV4),
    ("semver", SEMVER),
    ("email", r"[a-zA-Z0-9._%+-]+@([a-zA-Z0-9-]+\.)+[a-zA-Z]{2,}"),
    ("word", r"\w+"),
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
