//! Reading lines of any length in bounded memory.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;

use memmap2::Mmap;
use same_file::Handle;

/// A longer line goes to a temporary file. That is mapped into memory, and so the
/// system keeps only as much of it there as it has room for.
const MAX_HELD: u64 = 8 << 20;

pub struct Input {
    reader: BufReader<Box<dyn Read>>,
    /// How much of the reader's buffer was handed out last time, and is to be passed
    /// over.
    lent: usize,
    held: Vec<u8>,
    spilled: Option<Mmap>,
}

impl Input {
    /// `-` is stdin.
    pub fn open(path: &Path) -> io::Result<Self> {
        let source: Box<dyn Read> = if path.as_os_str() == "-" {
            Box::new(io::stdin())
        } else {
            Box::new(unless_it_is_the_output(File::open(path)?)?)
        };
        Ok(Self {
            reader: BufReader::with_capacity(1 << 17, source),
            lent: 0,
            held: Vec::new(),
            spilled: None,
        })
    }

    /// As many whole lines as have arrived, but at least one. It is empty at the end.
    pub fn lines(&mut self) -> io::Result<&[u8]> {
        self.reader.consume(std::mem::take(&mut self.lent));
        if let Some(last) = self.reader.buffer().iter().rposition(|&byte| byte == b'\n')
        {
            self.lent = last + 1;
            return Ok(&self.reader.buffer()[..self.lent]);
        }
        // The next line runs past the end of the buffer, so it has to be put together.
        self.read(|part, held| {
            Ok(part.read_until(b'\n', held)? == 0 || held.ends_with(b"\n"))
        })
    }

    /// All that is left.
    pub fn rest(&mut self) -> io::Result<&[u8]> {
        self.read(|part, held| Ok(part.read_to_end(held)? == 0))
    }

    /// `fill` reads as much as it may, and says whether it knows that to be all.
    fn read(
        &mut self,
        fill: impl Fn(
            &mut io::Take<&mut BufReader<Box<dyn Read>>>,
            &mut Vec<u8>,
        ) -> io::Result<bool>,
    ) -> io::Result<&[u8]> {
        let mut next_part = |held: &mut Vec<u8>| -> io::Result<bool> {
            held.clear();
            Ok(fill(&mut self.reader.by_ref().take(MAX_HELD), held)?
                || (held.len() as u64) < MAX_HELD)
        };
        self.spilled = None;
        if next_part(&mut self.held)? {
            return Ok(&self.held);
        }
        let no_room = |error| {
            io::Error::other(format!(
                "a text of over 8 MiB needs a temporary file: {error}"
            ))
        };
        let (mut file, mut is_all) = (tempfile::tempfile().map_err(no_room)?, false);
        loop {
            file.write_all(&self.held).map_err(no_room)?;
            if is_all {
                break;
            }
            is_all = next_part(&mut self.held)?;
        }
        // SAFETY: the file has no name, so nothing else can change it while it is
        // mapped.
        #[allow(unsafe_code)]
        let mapped = unsafe { Mmap::map(&file) }.map_err(no_room)?;
        Ok(self.spilled.insert(mapped))
    }
}

/// Searching the file that the results are being added to might never end.
fn unless_it_is_the_output(file: File) -> io::Result<File> {
    let is_output = |output| {
        file.try_clone().and_then(Handle::from_file).is_ok_and(|own| own == output)
    };
    if file.metadata()?.is_file() && Handle::stdout().is_ok_and(is_output) {
        return Err(io::Error::other("it is also where the results are going"));
    }
    Ok(file)
}
