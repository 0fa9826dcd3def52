package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// existingFile returns the path of a file that holds "old", alone in its folder.
func existingFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "result")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func expectText(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("the file holds %q, want %q (%v)", got, want, err)
	}
}

func expectFiles(t *testing.T, folder string, want int) {
	t.Helper()
	if entries, err := os.ReadDir(folder); err != nil || len(entries) != want {
		t.Errorf("the folder holds %v, want %d files (%v)", entries, want, err)
	}
}

// unfinished starts to replace a file with some text.
func unfinished(t *testing.T, path, text string) *File {
	t.Helper()
	f, err := Create(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(f.Discard)
	if _, err := f.WriteString(text); err != nil {
		t.Fatal(err)
	}
	return f
}

func TestTheOldFileStaysUntilCommit(t *testing.T) {
	path := existingFile(t)
	f := unfinished(t, path, "new")
	expectText(t, path, "old")
	if err := f.Commit(); err != nil {
		t.Fatal(err)
	}
	f.Discard() // Callers defer this, so it must do no harm.
	expectText(t, path, "new")
	expectFiles(t, filepath.Dir(path), 1)
}

func TestDiscardLeavesOnlyTheOldFile(t *testing.T) {
	path := existingFile(t)
	unfinished(t, path, "new").Discard()
	expectText(t, path, "old")
	expectFiles(t, filepath.Dir(path), 1)
}

func TestAFailedCommitLeavesOnlyTheOldFile(t *testing.T) {
	path := existingFile(t)
	f := unfinished(t, path, "new")
	if err := f.Close(); err != nil {
		t.Fatal(err)
	}
	if err := f.Commit(); err == nil || !strings.Contains(err.Error(), "cannot write "+path) {
		t.Errorf("the error is %v", err)
	}
	expectText(t, path, "old")
	expectFiles(t, filepath.Dir(path), 1)
}

func TestTwoWritersDoNotMixTheirText(t *testing.T) {
	path := existingFile(t)
	first := unfinished(t, path, "the first text")
	second := unfinished(t, path, "second")
	if err := errors.Join(first.Commit(), second.Commit()); err != nil {
		t.Fatal(err)
	}
	expectText(t, path, "second")
}

func TestCheckChangesNothing(t *testing.T) {
	path := existingFile(t)
	for checked, want := range map[string]bool{path: true, path + ".new": false} {
		if replaces, err := Check(checked); err != nil || replaces != want {
			t.Errorf("%s: replaces is %v, with the error %v", checked, replaces, err)
		}
	}
	expectText(t, path, "old")
	expectFiles(t, filepath.Dir(path), 1)
}

func TestAnErrorNamesThePathThatWasGiven(t *testing.T) {
	folder := t.TempDir()
	for _, path := range []string{folder, filepath.Join(folder, "missing", "result")} {
		_, checkErr := Check(path)
		for _, err := range []error{checkErr, Write(path, nil)} {
			if err == nil || !strings.Contains(err.Error(), "cannot write "+path+":") || strings.Contains(err.Error(), ".part") {
				t.Errorf("%s: the error is %v", path, err)
			}
		}
	}
	expectFiles(t, folder, 0)
}

func TestSame(t *testing.T) {
	path := existingFile(t)
	roundabout := filepath.Dir(path) + "/./result"
	missing := path + ".missing"
	if !Same(path, roundabout) || Same(path, existingFile(t)) || Same(missing, missing) {
		t.Error("two paths should be the same only if they lead to one existing file")
	}
}
