//! Replacing matches.

use std::borrow::Cow;

use super::{Captures, RegexOn, Text};

impl<T: Text + ?Sized> RegexOn<T> {
    /// `text` with `template` in place of each match.
    ///
    /// In the template, `$1` or `$name` stands for a group, and `$$` for a dollar sign.
    /// A name is as long as it can be, so write `${1}st`. A group that took no part, or
    /// that the pattern does not have, is empty. To compute each replacement, use
    /// [`replace_all_with`](Self::replace_all_with).
    pub fn replace_all<'t>(&self, text: &'t T, template: &T) -> Cow<'t, T> {
        self.replacen(text, 0, template)
    }

    /// The same for only the first match.
    pub fn replace<'t>(&self, text: &'t T, template: &T) -> Cow<'t, T> {
        self.replacen(text, 1, template)
    }

    /// The same for the first `limit` matches. As in the `regex` crate, 0 means no
    /// limit.
    pub fn replacen<'t>(&self, text: &'t T, limit: usize, template: &T) -> Cow<'t, T> {
        let limit = if limit == 0 { usize::MAX } else { limit };
        self.rewrite(text, limit, |captures, out| {
            expand(captures, template.as_ref(), out)
        })
    }

    /// `text` with what `replacement` gives in place of each match.
    pub fn replace_all_with<'t, R: AsRef<T>>(
        &self,
        text: &'t T,
        mut replacement: impl FnMut(&Captures<'t, T>) -> R,
    ) -> Cow<'t, T> {
        self.rewrite(text, usize::MAX, |captures, out| {
            out.extend(T::as_ref(replacement(captures).as_ref()))
        })
    }

    fn rewrite<'t>(
        &self,
        text: &'t T,
        limit: usize,
        mut write: impl FnMut(&Captures<'t, T>, &mut Vec<u8>),
    ) -> Cow<'t, T> {
        let mut matches = self.captures_iter(text).take(limit).peekable();
        if matches.peek().is_none() {
            return Cow::Borrowed(text);
        }
        let bytes = text.as_ref();
        let mut out = Vec::new();
        let mut copied = 0;
        for captures in matches {
            let found = captures.get_match();
            out.extend(&bytes[copied..found.start()]);
            write(&captures, &mut out);
            copied = found.end();
        }
        out.extend(&bytes[copied..]);
        Cow::Owned(T::own(out))
    }
}

/// Writes a template, with the text of each group that it names.
fn expand<T: Text + ?Sized>(
    captures: &Captures<T>,
    mut template: &[u8],
    out: &mut Vec<u8>,
) {
    while let Some((&byte, rest)) = template.split_first() {
        template = rest;
        if byte != b'$' {
            out.push(byte);
        } else if let Some((name, rest)) = reference(template) {
            let group = match name.parse() {
                Ok(number) => captures.get(number),
                Err(_) => captures.name(name),
            };
            out.extend(group.map_or(&[][..], |group| group.as_bytes()));
            template = rest;
        } else {
            // This is `$$`, or a dollar sign that no name follows.
            out.push(b'$');
            template = template.strip_prefix(b"$").unwrap_or(template);
        }
    }
}

/// The name that follows a dollar sign, and what follows the name.
fn reference(text: &[u8]) -> Option<(&str, &[u8])> {
    let (name, rest) = if let Some(inner) = text.strip_prefix(b"{") {
        let close = inner.iter().position(|&byte| byte == b'}')?;
        (&inner[..close], &inner[close + 1..])
    } else {
        let in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'_';
        match text.iter().take_while(in_name).count() {
            0 => return None,
            length => text.split_at(length),
        }
    };
    Some((str::from_utf8(name).ok()?, rest))
}
