package page

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/gif"
	"maps"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
)

// GIF returns an animation that shows each frame for so many hundredths of a second.
// Its colours are the commonest in the frames, and a pixel that does not change is not stored again.
func GIF(frames []*image.RGBA, delay int) ([]byte, error) {
	palette := commonColours(frames)
	nearest := map[color.RGBA]uint8{}
	animation := gif.GIF{Delay: slices.Repeat([]int{delay}, len(frames))}
	bounds := frames[0].Bounds()
	shown := make([]uint8, bounds.Dx()*bounds.Dy())
	for n, frame := range frames {
		yield.Now()
		out := image.NewPaletted(bounds, append(color.Palette{color.RGBA{}}, palette...))
		for i := range out.Pix {
			c := pixel(frame, i)
			if n > 0 && c == pixel(frames[n-1], i) {
				continue
			}
			index, known := nearest[c]
			if !known {
				index = uint8(palette.Index(c) + 1)
				nearest[c] = index
			}
			if index != shown[i] {
				out.Pix[i] = index
				shown[i] = index
			}
		}
		animation.Image = append(animation.Image, out)
	}
	var data bytes.Buffer
	err := gif.EncodeAll(yield.Writer(&data), &animation)
	return data.Bytes(), err
}

func pixel(frame *image.RGBA, i int) color.RGBA {
	return color.RGBA{frame.Pix[4*i], frame.Pix[4*i+1], frame.Pix[4*i+2], 255}
}

// commonColours returns up to 255 colours: for each of the fullest cells of a coarse colour cube, its commonest.
func commonColours(frames []*image.RGBA) (palette color.Palette) {
	counts := map[color.RGBA]int{}
	for _, frame := range frames {
		yield.Now()
		for i := 0; i < len(frame.Pix)/4; i += 7 {
			counts[pixel(frame, i)]++
		}
	}
	key := func(c color.RGBA) int { return int(c.R)<<16 | int(c.G)<<8 | int(c.B) }
	used := map[int]bool{}
	commonestFirst := func(a, b color.RGBA) int { return cmp.Or(counts[b]-counts[a], key(a)-key(b)) }
	for _, c := range slices.SortedFunc(maps.Keys(counts), commonestFirst) {
		if cell := key(c) & 0xf0f0f0; !used[cell] && len(palette) < 255 {
			used[cell] = true
			palette = append(palette, c)
		}
	}
	return palette
}
