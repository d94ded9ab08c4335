//! From the files that a teacher chose to a download that is sorted into students.

use std::io::{self, BufReader, Read, Seek, SeekFrom};

use anyhow::{Context, Result};
use automata_grader::{Download, File, Layout};
use ch01_automata::visible;
use serde::Deserialize;

/// Reads from the chosen file with this number, at an offset, and says how many bytes
/// it got.
pub type ReadAt = fn(usize, u64, &mut [u8]) -> io::Result<usize>;

/// What `book/live/grading/intake.js` found. Files are numbered in this order.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Listing {
    name: String,
    is_folder: bool,
    files: Vec<Listed>,
}

#[derive(Deserialize)]
struct Listed {
    /// From the folder, if it is in one.
    path: String,
    size: u64,
}

/// One of the chosen files, part-way through being read.
#[derive(Clone, Copy)]
struct Chosen {
    read_at: ReadAt,
    number: usize,
    size: u64,
    offset: u64,
}

impl Listing {
    pub fn download(&self, read_at: ReadAt) -> Result<Download> {
        self.sort(read_at).with_context(|| format!("in {}", visible(&self.name)))
    }

    fn sort(&self, read_at: ReadAt) -> Result<Download> {
        let chosen = |number: usize| Chosen {
            read_at,
            number,
            size: self.files[number].size,
            offset: 0,
        };
        let unzip = |number| Download::from_zip(BufReader::new(chosen(number)));
        if !self.is_folder {
            return unzip(0);
        }
        // A folder that holds nothing but the download is as good as the download.
        let mut seen =
            (0..self.files.len()).filter(|&it| !self.files[it].path.starts_with('.'));
        if let (Some(only), None) = (seen.next(), seen.next())
            && !self.files[only].path.contains('/')
            && let Ok(download) = unzip(only)
            && download.layout() != Layout::Folders
        {
            return Ok(download);
        }
        let file = |(number, listed): (usize, &Listed)| {
            let start = chosen(number);
            File::lazy(&listed.path, move |count| {
                let mut bytes = Vec::new();
                start.take(count as u64).read_to_end(&mut bytes)?;
                Ok(bytes)
            })
        };
        Download::new(self.files.iter().enumerate().map(file).collect())
    }
}

impl Read for Chosen {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.offset >= self.size {
            return Ok(0);
        }
        let count = (self.read_at)(self.number, self.offset, out)?;
        self.offset += count as u64;
        Ok(count)
    }
}

impl Seek for Chosen {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let offset = match to {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::End(distance) => self.size.checked_add_signed(distance),
            SeekFrom::Current(distance) => self.offset.checked_add_signed(distance),
        };
        self.offset = offset.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.offset)
    }
}
