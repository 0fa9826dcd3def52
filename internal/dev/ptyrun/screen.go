// Package ptyrun runs a program on a pseudo-terminal and keeps its screen, for
// the end-to-end tests and the README's animation.
package ptyrun

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"image"
	"image/draw"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/ansi/sixel"
	"github.com/charmbracelet/x/vt"
)

// CellSize is the pixels of a [Screen]'s cell.
var CellSize = image.Pt(10, 20)

// A Screen is an emulated terminal that also shows Kitty and Sixel images.
type Screen struct {
	*vt.Emulator
	sixels *image.RGBA
	kitty  map[string]*image.RGBA // By id.

	options map[string]string // Of the Kitty image that is being received.
	payload []byte
}

// NewScreen returns a blank screen.
func NewScreen(columns, rows int) *Screen {
	s := &Screen{Emulator: vt.NewEmulator(columns, rows), kitty: map[string]*image.RGBA{}}
	s.sixels = image.NewRGBA(image.Rect(0, 0, columns*CellSize.X, rows*CellSize.Y))
	s.RegisterApcHandler(s.handleKitty)
	s.RegisterDcsHandler('q', s.handleSixel)
	return s
}

// Write takes a program's output, which must not end in the middle of a sequence.
// As in a real terminal, text erases the Sixel image in its cell.
func (s *Screen) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		piece, width, size, _ := ansi.DecodeSequence(rest, 0, nil)
		if width > 0 {
			cells := image.Rect(0, 0, width*CellSize.X, CellSize.Y).Add(s.cursor())
			draw.Draw(s.sixels, cells, image.Transparent, image.Point{}, draw.Src)
		} else if string(piece) == ansi.EraseEntireScreen {
			clear(s.sixels.Pix)
		}
		_, _ = s.Emulator.Write(piece) // It never fails.
		rest = rest[size:]
	}
	return len(p), nil
}

// AnswerStatus has the screen answer a request for its status as real terminals do.
// The emulator's own answer differs.
func (s *Screen) AnswerStatus() {
	s.RegisterCsiHandler('n', func(params ansi.Params) bool {
		const statusRequest = 5
		request, _, _ := params.Param(0, 0)
		if request != statusRequest {
			return false
		}
		_, _ = io.WriteString(s.InputPipe(), "\x1b[0n")
		return true
	})
}

// AnnounceImages has the screen say that it has Kitty images, and the size of its cells.
// The emulator itself says neither.
func (s *Screen) AnnounceImages() {
	answers := s.InputPipe()
	s.RegisterApcHandler(func(data []byte) bool {
		if !bytes.Contains(data, []byte("a=q")) {
			return false
		}
		_, _ = io.WriteString(answers, "\x1b_Gi=31;OK\x1b\\")
		return true
	})
	s.RegisterCsiHandler('t', func(ansi.Params) bool {
		_, _ = fmt.Fprintf(answers, "\x1b[6;%d;%dt", CellSize.Y, CellSize.X)
		return true
	})
}

func (s *Screen) cursor() image.Point {
	at := s.CursorPosition()
	return image.Pt(at.X*CellSize.X, at.Y*CellSize.Y)
}

var sixelRepeat = regexp.MustCompile(`!\d+[?-~]`)

func (s *Screen) handleSixel(_ ansi.Params, data []byte) bool {
	data = sixelRepeat.ReplaceAll(data, []byte("$0\n")) // The decoder drops what follows a repeat, up to a break.
	if decoded, err := new(sixel.Decoder).Decode(bytes.NewReader(data)); err == nil {
		draw.Draw(s.sixels, decoded.Bounds().Add(s.cursor()), decoded, image.Point{}, draw.Over)
	}
	return true
}

func (s *Screen) handleKitty(data []byte) bool {
	header, payload, _ := strings.Cut(strings.TrimPrefix(string(data), "G"), ";")
	if s.options == nil {
		s.options = map[string]string{}
	}
	for option := range strings.SplitSeq(header, ",") {
		key, value, _ := strings.Cut(option, "=")
		s.options[key] = value
	}
	s.payload = append(s.payload, payload...)
	if s.options["m"] == "1" { // More chunks follow.
		return true
	}
	id := s.options["i"]
	switch {
	case s.options["d"] == "A": // Delete all.
		clear(s.kitty)
	case s.options["d"] == "I": // Delete by id.
		delete(s.kitty, id)
	case s.options["a"] == "T": // Transmit and show.
		s.kitty[id] = s.decodeKitty()
	}
	s.options = nil
	s.payload = nil
	return true
}

// decodeKitty returns the image that has been received, placed at the cursor. Pixels that are missing stay transparent.
func (s *Screen) decodeKitty() *image.RGBA {
	width, _ := strconv.Atoi(s.options["s"])
	height, _ := strconv.Atoi(s.options["v"])
	pixels := image.NewRGBA(image.Rect(0, 0, width, height).Add(s.cursor()))
	compressed := base64.NewDecoder(base64.StdEncoding, bytes.NewReader(s.payload))
	if decompressed, err := zlib.NewReader(compressed); err == nil {
		_, _ = io.ReadFull(decompressed, pixels.Pix)
	}
	return pixels
}

// Stored returns how many Kitty images the terminal holds.
func (s *Screen) Stored() int { return len(s.kitty) }

// Images returns all the images on the screen, and is transparent where there is none.
func (s *Screen) Images() *image.RGBA {
	all := image.NewRGBA(s.sixels.Rect)
	copy(all.Pix, s.sixels.Pix)
	for _, pixels := range s.kitty {
		draw.Draw(all, pixels.Rect, pixels, pixels.Rect.Min, draw.Over)
	}
	return all
}
