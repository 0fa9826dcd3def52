package program

import (
	"bufio"
	"bytes"
	"io"
	"iter"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/antscope/antscope/internal/tourtext"
)

// lineLimit returns the most bytes in a message about so many cities: room for a matrix, and for many tours.
func lineLimit(cities int) int {
	cities = min(cities, maxCities)
	return 16<<20 + 32*cities*cities
}

// A rawLine is a line as it was read. Its text is valid until the next.
type rawLine struct {
	text   []byte
	number int  // From 1.
	cut    bool // Whether it was over its limit, and the rest is dropped.
}

// lines yields the lines that are not empty. They end with LF, CRLF or, as a progress bar's do, CR. Text that
// starts with a byte order mark may be UTF-16, as PowerShell writes it.
// limit gives the most bytes for a line, by its start.
func lines(from io.Reader, limit func(start []byte) int) iter.Seq[rawLine] {
	return func(yield func(rawLine) bool) {
		reader := bufio.NewReaderSize(withoutMark(from), 64<<10)
		line := rawLine{number: 1}
		for {
			if _, err := reader.Peek(1); err != nil {
				break
			}
			chunk, _ := reader.Peek(reader.Buffered())
			end := bytes.IndexAny(chunk, "\r\n")
			ends := end >= 0
			if !ends {
				end = len(chunk)
			}
			if !line.cut {
				line.text = append(line.text, chunk[:end]...)
				if most := limit(line.text); len(line.text) > most {
					line.text = line.text[:most]
					line.cut = true
				}
				if (ends || line.cut) && len(line.text) > 0 && !yield(line) {
					return
				}
			}
			if ends {
				line.text = line.text[:0]
				line.cut = false
				line.number += bytes.Count(chunk[end:end+1], []byte("\n"))
				end++
			}
			_, _ = reader.Discard(end) // So much is buffered.
		}
		if len(line.text) > 0 && !line.cut {
			yield(line)
		}
	}
}

// decodedLines yields lines of up to so many bytes, as UTF-8.
func decodedLines(from io.Reader, limit int) iter.Seq[tourtext.Line] {
	return func(yield func(tourtext.Line) bool) {
		for line := range lines(from, func([]byte) int { return limit }) {
			if !yield(tourtext.Line{Text: string(decode(line.text)), Number: line.number, Cut: line.cut}) {
				return
			}
		}
	}
}

// withoutMark returns a reader that follows a byte order mark, if there is one. It waits for the first byte.
func withoutMark(from io.Reader) io.Reader {
	reader := bufio.NewReader(from)
	if first, _ := reader.Peek(1); len(first) == 1 && first[0] >= 0xEF {
		return transform.NewReader(reader, unicode.BOMOverride(transform.Nop))
	}
	return reader
}

// decode returns text that is UTF-8, or else is taken to be in the Windows code page for Western Europe.
func decode(text []byte) []byte {
	if utf8.Valid(text) {
		return text
	}
	decoded, _ := charmap.Windows1252.NewDecoder().Bytes(text) // Every byte has a meaning there.
	return decoded
}
