//! Files, standard streams, and the failures that name them.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use kappaflow::{ErrorKind, Network, Options, Problem};
use same_file::Handle;

use crate::replace::replace;

/// The path of every file that has been read, so that none is written over. Standard input is `-`.
static READ: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

pub struct Failure {
    pub status: u8,
    message: String,
}

impl From<kappaflow::Error> for Failure {
    fn from(error: kappaflow::Error) -> Self {
        Self { status: if error.kind() == ErrorKind::Usage { 2 } else { 1 }, message: error.to_string() }
    }
}

impl Failure {
    pub fn mismatch(rows: usize) -> Self {
        Self { status: 1, message: format!("rows that differ from their paper without a known reason: {rows}") }
    }

    pub fn usage(message: &str) -> Self {
        Self { status: 2, message: message.to_owned() }
    }

    pub fn about(path: &Path, cause: impl Display) -> Self {
        let name = if is_standard(path) { "standard input".into() } else { path.display().to_string() };
        Self { status: 1, message: format!("{name}: {cause}") }
    }

    pub fn from_library(path: &Path, error: &kappaflow::Error) -> Self {
        if error.kind() == ErrorKind::Usage { Self::usage(&error.to_string()) } else { Self::about(path, error) }
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "error: {}", self.message)
    }
}

pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// A file's contents, or standard input for `-`.
pub fn bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    let most = Network::LARGEST_FILE as u64;
    let too_large = || Failure::about(path, format!("the file is larger than the limit of {most} bytes"));
    if !is_standard(path) && path.metadata().is_ok_and(|file| file.len() > most) {
        return Err(too_large());
    }
    if let Ok(mut read) = READ.lock() {
        read.push(path.to_path_buf());
    }
    let mut contents = Vec::new();
    let read = match is_standard(path) {
        true => io::stdin().take(most + 1).read_to_end(&mut contents),
        false => std::fs::File::open(path).and_then(|file| file.take(most + 1).read_to_end(&mut contents)),
    };
    let size = read.map_err(|error| Failure::about(path, format!("cannot be read: {error}")))?;
    if size as u64 > most { Err(too_large()) } else { Ok(contents) }
}

pub fn network(path: &Path, problem: Problem, options: &Options) -> Result<Network, Failure> {
    problem.read(&borrowed(&given(path)?), options).map_err(|error| Failure::from_library(path, &error))
}

/// A file, or the files in a folder that are not hidden. A TNTP network brings the file of its nodes.
pub fn given(path: &Path) -> Result<Vec<(String, Vec<u8>)>, Failure> {
    let mut paths = vec![path.to_path_buf()];
    let nodes = name(path).strip_suffix("_net.tntp").map(|town| path.with_file_name(format!("{town}_node.tntp")));
    paths.extend(nodes.filter(|nodes| nodes.is_file()));
    if path.is_dir() {
        let entries = path.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        paths = entries.map_err(|error| Failure::about(path, format!("cannot be read: {error}")))?;
        paths.retain(|file| file.is_file() && !name(file).starts_with('.'));
        paths.sort();
    }
    named(&paths)
}

/// Each file's name and contents.
pub fn named(paths: &[PathBuf]) -> Result<Vec<(String, Vec<u8>)>, Failure> {
    paths.iter().map(|file| Ok((name(file), bytes(file)?))).collect()
}

pub fn borrowed(files: &[(String, Vec<u8>)]) -> Vec<(&str, &[u8])> {
    files.iter().map(|(name, contents)| (name.as_str(), &contents[..])).collect()
}

fn name(file: &Path) -> String {
    if is_standard(file) {
        "standard input".into()
    } else {
        file.file_name().unwrap_or_default().to_string_lossy().into()
    }
}

/// The text of the file that `argument` names, or the argument itself if it starts as a number does.
pub fn text_or_file(argument: &str) -> Result<String, Failure> {
    let path = Path::new(argument);
    if !path.is_file() && argument.starts_with(|first: char| first.is_ascii_digit() || first == '.' || first == '-') {
        return Ok(argument.to_owned());
    }
    let contents = bytes(path)?;
    kappaflow::decode(&contents).map(Into::into).map_err(|error| Failure::from_library(path, &error))
}

pub fn write(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    write_with(path, |out| out.write_all(contents))
}

/// Writes a file, or standard output for `-`. It refuses to write over one that was read.
pub fn write_with(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    if is_standard(path) {
        return print(write);
    }
    if READ.lock().is_ok_and(|read| read.iter().any(|input| is_same_file(input, path))) {
        return Err(Failure::about(path, "this is an input file, so it was not written over"));
    }
    replace(path, write).map_err(|error| Failure::about(path, format!("cannot be written: {error}")))
}

/// Whether `output` is the file that was read as `input`, under any of its names.
fn is_same_file(input: &Path, output: &Path) -> bool {
    // Opening a pipe would wait for its other end, so only ordinary files are opened to compare them.
    if is_standard(input) {
        output.is_file() && Handle::stdin().is_ok_and(|read| Handle::from_path(output).is_ok_and(|it| it == read))
    } else if input.is_file() && output.is_file() {
        same_file::is_same_file(input, output).unwrap_or(false)
    } else {
        input.canonicalize().is_ok_and(|read| output.canonicalize().is_ok_and(|it| it == read))
    }
}

/// What a verb writes.
#[derive(Clone, Copy)]
pub enum Contents {
    Text,
    Svg,
    Png,
}

/// The extensions of pictures and documents. A program that opens such a file expects that very format.
const STRICT_EXTENSIONS: [&str; 19] = [
    "avif", "bmp", "docx", "emf", "eps", "gif", "heic", "jpeg", "jpg", "ods", "pdf", "png", "ps", "svg", "svgz", "tif",
    "tiff", "webp", "xlsx",
];

/// Refuses a name whose extension promises a picture or a document in another format than the one that is written.
pub fn ensure_name_fits(path: &Path, contents: Contents) -> Result<(), Failure> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let (own, advice) = match contents {
        Contents::Text => ("", "this writes text. `plot` draws SVG, and `solve segment --export png` writes PNG"),
        Contents::Svg => ("svg", "SVG is the only format of a plot, so give a name that ends in .svg"),
        Contents::Png => ("png", "PNG is the only format of a cut-out, so give a name that ends in .png"),
    };
    if extension != own && STRICT_EXTENSIONS.contains(&extension.as_str()) {
        return Err(Failure::usage(&format!(
            "{}: the name asks for {}, but {advice}",
            path.display(),
            extension.to_uppercase()
        )));
    }
    Ok(())
}

/// A reader that has seen enough, such as `head`, is no failure.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure { status: 1, message: format!("the output cannot be written: {error}") })
        }
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl serde::Serialize) -> Result<(), Failure> {
    print(|out| json(out, value))
}

pub fn json(out: &mut dyn Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// A line on standard error. `eprintln!` would panic once that is a closed pipe.
pub fn tell(line: impl Display) {
    _ = writeln!(io::stderr(), "{line}");
}
