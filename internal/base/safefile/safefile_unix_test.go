//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func expectMode(t *testing.T, path string, want fs.FileMode) {
	t.Helper()
	info, err := os.Lstat(path)
	if err != nil {
		t.Fatal(err)
	}
	if info.Mode() != want {
		t.Errorf("the mode is %v, want %v", info.Mode(), want)
	}
}

func TestAReplacedFileKeepsItsPermissions(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0o022))
	for _, mode := range []fs.FileMode{0o600, 0o664} {
		path := existingFile(t)
		if err := os.Chmod(path, mode); err != nil {
			t.Fatal(err)
		}
		if err := Write(path, []byte("new")); err != nil {
			t.Fatal(err)
		}
		expectMode(t, path, mode)
	}
}

func TestALinkStaysAndItsTargetIsReplaced(t *testing.T) {
	target := existingFile(t)
	link := filepath.Join(t.TempDir(), "link")
	if err := os.Symlink(target, link); err != nil {
		t.Fatal(err)
	}
	if err := Write(link, []byte("new")); err != nil {
		t.Fatal(err)
	}
	expectText(t, target, "new")
	if !Same(link, target) {
		t.Error("the link was replaced")
	}
}

func TestAPipeIsWrittenAndNotReplaced(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	// The pipe has no reader yet, so this would never return if it opened it.
	if replaces, err := Check(pipe); replaces || err != nil {
		t.Errorf("replaces is %v, with the error %v", replaces, err)
	}
	written := make(chan error)
	go func() { written <- Write(pipe, []byte("new")) }()
	expectText(t, pipe, "new")
	if err := <-written; err != nil {
		t.Error(err)
	}
	expectMode(t, pipe, fs.ModeNamedPipe|0o600)
}
