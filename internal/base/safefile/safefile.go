// Package safefile writes files so that a failure or a kill never leaves half of one in place of a whole one.
package safefile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// File is written under a temporary name, and takes its real one on Commit.
type File struct {
	*os.File
	name   string // As the user gave it.
	target string // Where it will end up, or "" for a device or pipe, which is written directly.
}

// Create starts a file. It fails at once if the path cannot be written.
func Create(path string) (*File, error) {
	f := &File{name: path, target: path}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		f.target = resolved
	}
	existing, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	replaces := err == nil
	mode := fs.FileMode(0o666)
	if replaces {
		info, err := existing.Stat()
		if err != nil || !info.Mode().IsRegular() {
			return &File{File: existing, name: path}, nil
		}
		mode = info.Mode().Perm()
		_ = existing.Close() // It was opened only to see that it may be written.
	} else if !errors.Is(err, fs.ErrNotExist) {
		return nil, f.explain(err)
	}
	temporary := filepath.Join(filepath.Dir(f.target), partPrefix+rand.Text()[:8]+partSuffix)
	f.File, err = os.OpenFile(temporary, os.O_RDWR|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, f.explain(err)
	}
	if replaces {
		// The umask may have removed permissions that the old file has. Some file systems have none to set.
		_ = f.Chmod(mode)
	}
	return f, nil
}

// Check reports whether writing a path would replace a file, or why it cannot be written.
func Check(path string) (replaces bool, err error) {
	info, err := os.Stat(path)
	replaces = err == nil
	if replaces && !info.Mode().IsRegular() && !info.IsDir() {
		return false, nil // Opening a pipe only to close it would end its reader.
	}
	f, err := Create(path)
	if err == nil {
		f.Discard()
	}
	return replaces, err
}

// Commit closes the file and puts it in place.
func (f *File) Commit() error {
	if f.target == "" {
		return f.explain(f.Close())
	}
	defer f.Discard()
	if err := errors.Join(f.Sync(), f.Close()); err != nil {
		return f.explain(err)
	}
	return f.explain(os.Rename(f.Name(), f.target))
}

// Discard drops the file, unless it has been committed. Whatever was at its path stays.
func (f *File) Discard() {
	_ = f.Close()
	if f.target != "" {
		_ = os.Remove(f.Name())
	}
}

// Write replaces the file at path with data.
func Write(path string, data []byte) error {
	f, err := Create(path)
	if err != nil {
		return err
	}
	defer f.Discard()
	if _, err := f.Write(data); err != nil {
		return f.explain(err)
	}
	return f.Commit()
}

// Same reports whether two paths lead to one existing file.
func Same(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func (f *File) explain(err error) error {
	if err == nil {
		return nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("cannot write %s: %w; choose a file in a folder that exists and that you may write to", f.name, err)
}
