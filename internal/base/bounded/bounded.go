// Package bounded reads files and pipes up to a limit, so that a wrong file cannot use up the memory.
package bounded

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
)

// MaxBytes is the most that is read from one file or pipe.
const MaxBytes = 1 << 30

// ErrTooLarge is the error for input of more than [MaxBytes]. The caller adds the file's name and the way out.
var ErrTooLarge = errors.New("it holds more than 1 GB, which is the limit")

// ReadFile returns the contents of a file, a pipe or a device.
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if _, err := Size(file); err != nil {
		return nil, err
	}
	var pieces Pieces
	if _, err := io.Copy(&pieces, NewReader(file)); err != nil {
		return nil, err
	}
	return bytes.Join(pieces, nil), nil
}

// Size returns the bytes in a file, or [ErrTooLarge], without reading any.
// It returns 0 for a pipe or a device, whose size is not known.
func Size(file fs.File) (int, error) {
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0, nil
	}
	if info.Size() > MaxBytes {
		return 0, ErrTooLarge
	}
	return int(info.Size()), nil
}

// NewReader returns a reader that fails with [ErrTooLarge] if its source has more than [MaxBytes].
func NewReader(source io.Reader) io.Reader {
	return &reader{io.LimitedReader{R: source, N: MaxBytes + 1}}
}

// A reader takes one byte more than the limit from its source. That byte shows that the source is too large.
type reader struct{ source io.LimitedReader }

func (r *reader) Read(buffer []byte) (int, error) {
	count, err := r.source.Read(buffer)
	if r.source.N == 0 {
		return max(count-1, 0), ErrTooLarge
	}
	return count, err
}

// Pieces collects input of unknown size. A buffer that grows by copying would take
// several times the limit in memory before the input proved too large.
type Pieces [][]byte

func (p *Pieces) Write(data []byte) (int, error) {
	*p = append(*p, bytes.Clone(data))
	return len(data), nil
}
