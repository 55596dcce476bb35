//! Writes a file in such a way that a failure halfway leaves the old file as it was.

use std::fs::{File, Metadata, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// Writes a temporary file beside the file that `path` leads to, and then renames it.
///
/// Whatever cannot be replaced by renaming is written in place: a device, a pipe, an open descriptor, or a file in a
/// folder that the user may not change.
pub fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let old = match path.metadata() {
        Ok(old) if !old.is_file() => return fill(&File::create(path)?, write),
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let Some(target) = follow_links(path)? else { return fill(&File::create(path)?, write) };
    if old.is_some() {
        // Renaming would get round the file's own write protection, so that is tested first.
        OpenOptions::new().write(true).open(&target)?;
    }
    let created =
        tempfile::Builder::new().prefix(".kappaflow-").make_in(folder_of(&target), |new| File::create_new(new));
    let temporary = match created {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => return fill(&File::create(path)?, write),
        created => created?,
    };
    if let Some(old) = &old {
        copy_access(old, temporary.as_file());
    }
    fill(temporary.as_file(), write)?;
    if old.is_some() {
        temporary.as_file().sync_all()?;
    }
    match temporary.persist(&target) {
        Ok(_) => Ok(()),
        // A file that is mounted by itself, or another user's file in a shared folder, can be written but not replaced.
        Err(refusal) if matches!(refusal.error.kind(), ErrorKind::ResourceBusy | ErrorKind::PermissionDenied) => {
            io::copy(&mut File::open(refusal.file.path())?, &mut File::create(&target)?).map(drop)
        }
        Err(refusal) => Err(refusal.error),
    }
}

fn fill(file: &File, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    write(&mut out)?;
    out.flush()
}

/// Returns the path at the end of a chain of symbolic links, where there need not be a file yet. Returns `None` if the
/// chain leads through an open descriptor, as `/dev/stdout` does, since its owner would not see a renamed file.
fn follow_links(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_path_buf();
    loop {
        let folder = folder_of(&path).canonicalize()?;
        if folder.starts_with("/proc") || folder.starts_with("/dev/fd") {
            return Ok(None);
        }
        if !path.is_symlink() {
            return Ok(Some(path));
        }
        path = folder.join(path.read_link()?);
    }
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// Gives the new file the owner, the group and the permissions of the old one, as far as the system allows. Only an
/// administrator may give a file away, and some file systems have no permissions.
fn copy_access(old: &Metadata, new: &File) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        _ = fchown(new, None, Some(old.gid()));
        _ = fchown(new, Some(old.uid()), None);
    }
    _ = new.set_permissions(old.permissions());
}
