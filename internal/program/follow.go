package program

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"time"
)

const (
	polling   = 50 * time.Millisecond
	keptBytes = 1 << 20 // How many bytes a follower keeps of what it has read.
)

// A follower reads a file as it grows. It ends if the file is written anew.
type follower struct {
	ctx   context.Context
	file  *os.File
	waits bool                   // If not, it ends where the file does.
	whole func(line string) bool // Whether a last line that lacks its newline is worth taking as it is.

	offset    int64
	recent    []byte // What comes before offset.
	modified  time.Time
	flushed   bool // Whether the last line has been looked at since it grew.
	ended     bool
	rewritten bool
	err       error
}

func (f *follower) Read(into []byte) (int, error) {
	for idle := 0; !f.ended; idle++ {
		n, err := f.file.Read(into)
		if n > 0 {
			f.offset += int64(n)
			f.flushed = false
			f.recent = append(f.recent[max(len(f.recent)-keptBytes, 0):], into[:n]...)
			return n, nil
		}
		if !errors.Is(err, io.EOF) {
			f.err = err
		}
		if idle == 4 && f.endsWithWholeLine() {
			return copy(into, "\n"), nil
		}
		f.ended = f.err != nil || !f.waits || within(polling, f.ctx.Done())
		if !f.ended && f.isRewritten() {
			f.ended = true
			f.rewritten = true
		}
	}
	return 0, io.EOF
}

func (f *follower) endsWithWholeLine() bool {
	if f.flushed {
		return false
	}
	f.flushed = true
	return f.whole(string(f.recent[bytes.LastIndexByte(f.recent, '\n')+1:]))
}

// isRewritten reports whether the path has come to name another file, or what has been read is no longer there.
func (f *follower) isRewritten() bool {
	now, err := os.Stat(f.file.Name())
	if err != nil {
		return false // Its writer may be replacing it.
	}
	if opened, err := f.file.Stat(); err == nil && !os.SameFile(now, opened) || now.Size() < f.offset {
		return true
	}
	if now.ModTime().Equal(f.modified) {
		return false
	}
	f.modified = now.ModTime()
	there := make([]byte, len(f.recent))
	_, err = f.file.ReadAt(there, f.offset-int64(len(there)))
	return err != nil || !bytes.Equal(there, f.recent)
}
