//! Which column of the table a byte of the text has.

use ch02_thompson::Neighbour;

use crate::look;
use crate::program::Program;

/// Usually a byte's column is just its class. But a Unicode `\b` needs to know whether
/// a whole character is a letter, and one byte of it does not say. In a program that
/// has one, each class of bytes outside ASCII gets three columns, by the kind of
/// character.
#[derive(Debug)]
pub struct Columns {
    classes: [u8; 256],
    pub end_of_text: usize,
    pub count: usize,
    /// Whether there are those further columns.
    pub decodes: bool,
    /// For each kind of character, how far its columns are from the plain ones.
    to_letters: usize,
    to_others: usize,
}

impl Columns {
    pub fn new(program: &Program) -> Self {
        let decodes = program.looks.contains_word_unicode();
        let (plain, first_high) = (program.class_count() + 1, program.class_of(0x80));
        let high = program.class_count() - first_high;
        Self {
            classes: program.classes,
            end_of_text: program.class_count(),
            count: if decodes { plain + 2 * high } else { plain },
            decodes,
            to_letters: plain - first_high,
            to_others: plain - first_high + high,
        }
    }

    /// This will do unless the program `decodes`.
    #[inline(always)]
    pub fn of_byte(&self, byte: u8) -> usize {
        self.classes[usize::from(byte)].into()
    }

    /// The column for `text[offset]`.
    #[inline(always)]
    pub fn of_byte_in(&self, text: &[u8], offset: usize) -> usize {
        let byte = text[offset];
        if byte.is_ascii() || !self.decodes {
            self.of_byte(byte)
        } else {
            self.of_byte(byte) + self.for_its_character(text, offset)
        }
    }

    // ANCHOR: column
    /// How far from its plain column a byte outside ASCII is moved.
    #[inline(never)]
    fn for_its_character(&self, text: &[u8], offset: usize) -> usize {
        let character = match text[offset] {
            0xC0.. => look::after(text, offset), // The one that this byte begins.
            _ => look::before(text, offset + 1), // The one that it ends, if it does.
        };
        match character {
            None => 0,
            Some(Neighbour::OtherWord) => self.to_letters,
            Some(_) => self.to_others,
        }
    }
    // ANCHOR_END: column
}
