package bounded

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

// endless is a source that never ends, and counts the bytes that it has given.
type endless struct{ given int64 }

func (e *endless) Read(buffer []byte) (int, error) {
	e.given += int64(len(buffer))
	return len(buffer), nil
}

func TestAnEndlessSourceIsReadOnlyToTheLimit(t *testing.T) {
	source := &endless{}
	count, err := io.Copy(io.Discard, NewReader(source))
	if !errors.Is(err, ErrTooLarge) || count != MaxBytes || source.given != MaxBytes+1 {
		t.Errorf("%d bytes were taken and %d returned, with the error %v", source.given, count, err)
	}
}

func TestASourceOfExactlyTheLimitIsReadWhole(t *testing.T) {
	count, err := io.Copy(io.Discard, NewReader(io.LimitReader(&endless{}, MaxBytes)))
	if err != nil || count != MaxBytes {
		t.Errorf("%d bytes, with the error %v", count, err)
	}
}

func TestReadFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	if _, err := ReadFile(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if err := os.WriteFile(path, []byte("text"), 0o600); err != nil {
		t.Fatal(err)
	}
	if data, err := ReadFile(path); err != nil || string(data) != "text" {
		t.Errorf("read %q, with the error %v", data, err)
	}
	if err := os.Truncate(path, MaxBytes+1); err != nil {
		t.Fatal(err)
	}
	if data, err := ReadFile(path); !errors.Is(err, ErrTooLarge) || data != nil {
		t.Errorf("read %d bytes of a file that is too large, with the error %v", len(data), err)
	}
}
