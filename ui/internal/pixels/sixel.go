package pixels

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"image"
	"math"
	"slices"
	"strconv"

	"github.com/charmbracelet/x/ansi"
)

// sixel sends images as Sixel. Each covers only what has changed in a tile of the screen.
//
// The encoder is our own, as BenchmarkSixel shows that of x/ansi to be too slow for moving pictures.
type sixel struct {
	buffer []byte
	shades [1 << 15]shade // By five bits of each of red, green and blue.
	seen   []uint16       // Those that the image has.
	rows   [sixelColours]sixelRow
}

const sixelColours = 128

var sixelTile = image.Pt(32, 6)

// A shade is some colours that are too alike to need registers of their own.
type shade struct {
	count    int32
	colour   [3]uint8
	register uint8
}

// A sixelRow is where one colour lies in a band of six rows of pixels.
type sixelRow struct {
	bits        []byte
	first, last int
	used        bool
}

func (*sixel) eraseAll() string { return "" } // Erasing the screen does that.

func (e *sixel) send(out *bytes.Buffer, s *screen) {
	for tile := range s.tiles(sixelTile) {
		tile.Max.Y = min(tile.Max.Y, s.grid.H-1) // An image on the last row would scroll the screen.
		changed := s.around(tile, func(hasImage, stale bool) bool { return hasImage && stale })
		if changed.Empty() {
			continue
		}
		pixels := s.cut(e.buffer, changed)
		e.buffer = pixels.Pix
		out.WriteString(ansi.CursorPosition(changed.Min.X+1, changed.Min.Y+1))
		e.encode(out, pixels)
		for y := changed.Min.Y; y < changed.Max.Y; y++ { // Some terminals clear the text in the holes.
			for x := changed.Min.X; x < changed.Max.X; x++ {
				s.staleText[y*s.grid.W+x] = !onlyImage(s.grid.Row(y)[x])
			}
		}
	}
}

func shadeOf(pixel []uint8) uint16 {
	return uint16(pixel[0]>>3)<<10 | uint16(pixel[1]>>3)<<5 | uint16(pixel[2]>>3)
}

// runLength returns how many pixels at the start of some are the same.
func runLength(pix []uint8) int {
	first := binary.LittleEndian.Uint32(pix)
	end := 4
	for end < len(pix) && binary.LittleEndian.Uint32(pix[end:]) == first {
		end += 4
	}
	return end / 4
}

// choosePalette gives the commonest shades of an image a register each, and the others the nearest of those.
func (e *sixel) choosePalette(pix []uint8) (palette [][3]uint8) {
	for _, key := range e.seen {
		e.shades[key] = shade{}
	}
	e.seen = e.seen[:0]
	for i := 0; i < len(pix); {
		pixel := pix[i : i+4]
		run := runLength(pix[i:])
		i += 4 * run
		if pixel[3] == 0 {
			continue
		}
		s := &e.shades[shadeOf(pixel)]
		if s.count == 0 {
			e.seen = append(e.seen, shadeOf(pixel))
		}
		// A flat area keeps its colour exactly, so that it meets the next image without a seam.
		if s.count == 0 || run > 4 {
			s.colour = [3]uint8(pixel)
		}
		s.count += int32(run)
	}
	slices.SortFunc(e.seen, func(a, b uint16) int {
		return cmp.Or(cmp.Compare(e.shades[b].count, e.shades[a].count), cmp.Compare(a, b))
	})
	for _, key := range e.seen {
		s := &e.shades[key]
		register, distance := nearest(palette, s.colour)
		// Shades of smoothed edges share a register, which leaves enough for rare but bright ones.
		if len(palette) < sixelColours && (distance > 130 || s.count > 200) {
			register = len(palette)
			palette = append(palette, s.colour)
		}
		s.register = uint8(register)
	}
	return palette
}

// nearest returns the colour of a palette that is most like another, and the square of their distance.
func nearest(palette [][3]uint8, colour [3]uint8) (index, least int) {
	least = math.MaxInt
	for i, c := range palette {
		r := int(c[0]) - int(colour[0])
		g := int(c[1]) - int(colour[1])
		b := int(c[2]) - int(colour[2])
		if distance := r*r + g*g + b*b; distance < least {
			index = i
			least = distance
		}
	}
	return index, least
}

func (e *sixel) encode(out *bytes.Buffer, pixels *image.RGBA) {
	width := pixels.Rect.Dx()
	height := pixels.Rect.Dy()
	fmt.Fprintf(out, "\x1bP0;1q\"1;1;%d;%d", width, height) // What is not painted stays as it is.
	percent := func(level uint8) int { return (100*int(level) + 127) / 255 }
	palette := e.choosePalette(pixels.Pix)
	for register, c := range palette {
		fmt.Fprintf(out, "#%d;2;%d;%d;%d", register, percent(c[0]), percent(c[1]), percent(c[2]))
		if row := &e.rows[register]; len(row.bits) < width {
			row.bits = make([]byte, width)
		}
	}
	for top := 0; top < height; top += 6 {
		if top > 0 {
			out.WriteByte('-')
		}
		for y := top; y < min(top+6, height); y++ {
			e.addRow(pixels.Pix[y*pixels.Stride:][:4*width], 1<<(y-top))
		}
		for register := range palette {
			e.rows[register].flush(out, register)
		}
	}
	out.WriteString("\x1b\\")
}

func (e *sixel) addRow(pix []uint8, bit byte) {
	for x := 0; 4*x < len(pix); {
		pixel := pix[4*x : 4*x+4]
		start := x
		x += runLength(pix[4*x:])
		if pixel[3] == 0 {
			continue
		}
		row := &e.rows[e.shades[shadeOf(pixel)].register]
		if !row.used {
			row.used = true
			row.first = start
			row.last = x
		}
		row.first = min(row.first, start)
		row.last = max(row.last, x)
		for i := start; i < x; i++ {
			row.bits[i] |= bit
		}
	}
}

// flush writes the row with its runs shortened, and empties it.
func (r *sixelRow) flush(out *bytes.Buffer, register int) {
	if !r.used {
		return
	}
	text := strconv.AppendInt(append(out.AvailableBuffer(), '#'), int64(register), 10)
	repeat := func(bits byte, count int) {
		if count > 3 {
			text = strconv.AppendInt(append(text, '!'), int64(count), 10)
			count = 1
		}
		for range count {
			text = append(text, '?'+bits)
		}
	}
	repeat(0, r.first)
	for x := r.first; x < r.last; {
		start := x
		for x < r.last && r.bits[x] == r.bits[start] {
			x++
		}
		repeat(r.bits[start], x-start)
	}
	out.Write(append(text, '$'))
	clear(r.bits[r.first:r.last])
	r.used = false
}
