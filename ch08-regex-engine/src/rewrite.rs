//! Changes to a pattern's tree that spare the engines a special case.

use regex_syntax::hir::{
    Capture, Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir,
    HirKind, Look, Repetition,
};

/// An assertion such as `(?-u:\B)` can hold inside a character and nowhere near it. To
/// refuse such a match and search again each time would be quadratic, so this rules it
/// out from the start: `\b|\B` is true between any two characters, and never inside
/// one.
pub fn between_characters(hir: Hir) -> Hir {
    let properties = hir.properties();
    let may_be_empty = properties.minimum_len().is_none_or(|length| length == 0);
    let hold_inside =
        [Look::WordAsciiNegate, Look::WordStartHalfAscii, Look::WordEndHalfAscii];
    let may_hold_inside =
        hold_inside.iter().any(|&it| properties.look_set().contains(it));
    if !(may_be_empty && may_hold_inside) {
        return hir;
    }
    let either = [Look::WordUnicode, Look::WordUnicodeNegate].map(Hir::look);
    Hir::concat(vec![Hir::alternation(either.into()), hir])
}

/// The pattern with the line feed taken out of all that it reads, and with its anchors
/// at the ends of lines.
pub fn within_lines(hir: Hir) -> Hir {
    each_leaf(hir, |leaf| match leaf.kind() {
        HirKind::Literal(literal) if literal.0.contains(&b'\n') => Hir::fail(),
        HirKind::Class(class) => Hir::class(without_line_feed(class.clone())),
        HirKind::Look(Look::Start) => Hir::look(Look::StartLF),
        HirKind::Look(Look::End | Look::EndLF) => Hir::look(Look::EndCRLF),
        _ => leaf,
    })
}

/// The pattern with each class that has ASCII members cut down to those.
pub fn ascii_classes(hir: Hir) -> Hir {
    each_leaf(hir, |leaf| {
        let HirKind::Class(Class::Unicode(class)) = leaf.kind() else { return leaf };
        let mut ascii = ClassUnicode::new([ClassUnicodeRange::new('\0', '\x7F')]);
        ascii.intersect(class);
        if ascii.ranges().is_empty() { leaf } else { Hir::class(Class::Unicode(ascii)) }
    })
}

/// Makes a `change` to each part that has no parts of its own. The parser limits a
/// tree's depth, so recursion is safe.
fn each_leaf(hir: Hir, change: fn(Hir) -> Hir) -> Hir {
    if hir.kind().subs().is_empty() {
        return change(hir);
    }
    let each = |parts: Vec<Hir>| parts.into_iter().map(|it| each_leaf(it, change));
    let inside = |sub: Box<Hir>| Box::new(each_leaf(*sub, change));
    match hir.into_kind() {
        HirKind::Repetition(it) => {
            Hir::repetition(Repetition { sub: inside(it.sub), ..it })
        }
        HirKind::Capture(it) => Hir::capture(Capture { sub: inside(it.sub), ..it }),
        HirKind::Concat(parts) => Hir::concat(each(parts).collect()),
        HirKind::Alternation(branches) => Hir::alternation(each(branches).collect()),
        _ => unreachable!("no other kind has parts"),
    }
}

fn without_line_feed(mut class: Class) -> Class {
    match &mut class {
        Class::Unicode(class) => {
            class.difference(&ClassUnicode::new([ClassUnicodeRange::new('\n', '\n')]));
        }
        Class::Bytes(class) => {
            class.difference(&ClassBytes::new([ClassBytesRange::new(b'\n', b'\n')]));
        }
    }
    class
}
