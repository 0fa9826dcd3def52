// Package text reads a file as people save it: packed or not, in any usual
// encoding, with any line ends, and with numbers written in any usual way.
package text

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/antscope/antscope/internal/base/bounded"
)

// The most that a file may hold.
const (
	MaxBytes        = bounded.MaxBytes // Once unpacked.
	MaxCities       = 1_000_000
	MaxMatrixCities = 10_000
	MaxMagnitude    = 1e100 // Of a coordinate or a weight, so that squares and sums stay finite.
)

// headSize is how many bytes are looked at to tell what a file is.
const headSize = 1024

var errTooLarge = fmt.Errorf("%w; give fewer cities, or coordinates in place of a matrix", bounded.ErrTooLarge)

// File is the text of a file, in UTF-8 with plain line ends.
type File struct {
	Text     string
	Encoding string
	Guessed  bool // The encoding is a code page, which a file does not mark.
	Packed   bool
	Zip      bool // The file is a zip archive, as a workbook is, and Text has its bytes.
}

// Read returns the text of a file, or of standard input for "-".
func Read(path string) (File, error) {
	data, err := contents(path)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return File{}, fmt.Errorf("%w; give the path of a readable file", pathError.Err)
	} else if err != nil {
		return File{}, err
	}
	return Decode(data)
}

func contents(path string) (data string, err error) {
	file := os.Stdin
	if path != "-" {
		if file, err = os.Open(path); err != nil {
			return "", err
		}
		defer file.Close()
	}
	size, err := bounded.Size(file)
	if err != nil {
		return "", errTooLarge
	}
	if size == 0 {
		var pieces bounded.Pieces
		if err := copyText(&pieces, file); err != nil {
			return "", err
		}
		return string(bytes.Join(pieces, nil)), nil
	}
	var out strings.Builder
	out.Grow(size)
	err = copyText(&out, file)
	return out.String(), err
}

// copyText copies up to the limit, and gives up at once on what is plainly not text.
func copyText(to io.Writer, from io.Reader) error {
	buffered := bufio.NewReader(from)
	head, err := buffered.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if err := refuseOtherKinds(head); err != nil {
		return err
	}
	_, err = io.Copy(to, bounded.NewReader(buffered))
	if errors.Is(err, bounded.ErrTooLarge) {
		return errTooLarge
	}
	return err
}

const (
	gzipMark = "\x1f\x8b"
	zipMark  = "PK\x03\x04"
)

// unpack goes through the data twice, so that nothing is allocated for what proves too large.
func unpack(packed string) (string, error) {
	var size counter
	var out strings.Builder
	for _, to := range []io.Writer{&size, &out} {
		out.Grow(int(size))
		from, err := gzip.NewReader(strings.NewReader(packed))
		if err == nil {
			err = copyText(to, from)
		}
		if _, refused := errors.AsType[kindError](err); refused || errors.Is(err, errTooLarge) {
			return "", fmt.Errorf("once unpacked, %w", err)
		} else if err != nil {
			return "", fmt.Errorf("the gzip data is damaged or cut short (%w); get the file again", err)
		}
	}
	if strings.HasPrefix(out.String(), gzipMark) {
		return "", errors.New("it is packed twice; unpack it once with gunzip")
	}
	return out.String(), nil
}

type counter int

func (c *counter) Write(p []byte) (int, error) {
	*c += counter(len(p))
	return len(p), nil
}

// A kindError says that a file is not text.
type kindError string

func (e kindError) Error() string { return string(e) }

func refuseOtherKinds(head []byte) error {
	starts := func(marks ...string) bool {
		for _, mark := range marks {
			if bytes.HasPrefix(head, []byte(mark)) {
				return true
			}
		}
		return false
	}
	switch {
	case starts(gzipMark, zipMark):
		return nil
	case starts("\xd0\xcf\x11\xe0"):
		return kindError("it is an old or password-protected workbook; save the sheet as CSV or as plain .xlsx")
	case starts("\xfd7zXZ", "\x28\xb5\x2f\xfd", "7z\xbc\xaf", "Rar!\x1a"),
		starts("BZh") && bytes.Contains(head, []byte("1AY&SY")):
		return kindError("it is packed, but not with gzip; unpack it first")
	case bytes.Contains(head, []byte("\x00ustar")):
		return kindError("it is a tar archive; unpack it, and give one of its files")
	case starts("%PDF", "\x89PNG", "\xff\xd8\xff", "GIF8") || wideEncoding(string(head)) == nil && isBinary(head):
		return kindError("it is not a text file; give a TSPLIB file, or a table saved as CSV")
	}
	return nil
}

// isBinary reports whether more bytes are control codes than stray ones in a text would be.
func isBinary(head []byte) bool {
	controls := 0
	for _, b := range bytes.TrimRight(head, "\x00") {
		if b < '\t' || b > '\r' && b < ' ' && b != '\x1b' {
			controls++
		}
	}
	return controls > 4+len(head)/16 || len(head) > 0 && head[0] == 0
}
