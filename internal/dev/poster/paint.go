//go:build unix

package main

import (
	"cmp"
	"image"
	"image/color"
	"image/draw"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/antscope/antscope/internal/dev/ptyrun"
)

const cellWidth, cellHeight, margin = 10, 20, 10

var paper, ink color.Color = color.RGBA{18, 18, 22, 255}, color.RGBA{220, 220, 220, 255}

// shapes holds the characters that a terminal draws itself, so that they join up, as rectangles in a cell.
var shapes = func() map[rune][]image.Rectangle {
	left := image.Rect(0, 9, 5, 10)
	right := image.Rect(4, 9, 10, 10)
	up := image.Rect(4, 0, 5, 10)
	down := image.Rect(4, 9, 5, 20)
	shapes := map[rune][]image.Rectangle{
		'─': {left, right}, '│': {up, down}, '╭': {right, down}, '╮': {left, down}, '╰': {right, up}, '╯': {left, up},
		'└': {right, up}, '┤': {left, up, down}, '├': {right, up, down}, '┬': {left, right, down},
		'━': {image.Rect(0, 8, 10, 11)}, '╌': {image.Rect(0, 9, 3, 11), image.Rect(5, 9, 8, 11)},
		'┊': {image.Rect(4, 2, 5, 7), image.Rect(4, 12, 5, 17)}, '▀': {image.Rect(0, 0, 10, 10)},
		'‖': {image.Rect(2, 4, 4, 15), image.Rect(6, 4, 8, 15)},
	}
	for pattern := range rune(256) {
		for bit, dot := range []image.Point{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
			if pattern>>bit&1 == 1 {
				shapes[0x2800+pattern] = append(shapes[0x2800+pattern], image.Rect(1, 1, 4, 4).Add(dot.Mul(5)))
			}
		}
	}
	return shapes
}()

// lookalikes stand in for the characters that the font lacks.
var lookalikes = map[string]string{"▸": "►", "▶": "►", "◆": "♦"}

type painter struct{ face font.Face }

func newPainter() (painter, error) {
	mono, err := opentype.Parse(gomono.TTF)
	if err != nil {
		return painter{}, err
	}
	face, err := opentype.NewFace(mono, &opentype.FaceOptions{Size: 16, DPI: 72, Hinting: font.HintingFull})
	return painter{face}, err
}

func (p painter) paint(screen *ptyrun.Screen) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, screen.Width()*cellWidth+2*margin, screen.Height()*cellHeight+2*margin))
	fill := func(r image.Rectangle, c color.Color) {
		draw.Draw(picture, r, image.NewUniform(c), image.Point{}, draw.Src)
	}
	fill(picture.Bounds(), paper)
	for y := range screen.Height() {
		for x := range screen.Width() {
			cell := screen.CellAt(x, y)
			corner := image.Pt(margin+x*cellWidth, margin+y*cellHeight)
			fill(image.Rect(0, 0, cellWidth, cellHeight).Add(corner), cmp.Or(cell.Style.Bg, paper))
			colour := cmp.Or(cell.Style.Fg, ink)
			shape := shapes[[]rune(cell.Content + " ")[0]]
			for _, r := range shape {
				fill(r.Add(corner), colour)
			}
			if shape == nil {
				pen := font.Drawer{Dst: picture, Src: image.NewUniform(colour), Face: p.face, Dot: fixed.P(corner.X, corner.Y+15)}
				pen.DrawString(cmp.Or(lookalikes[cell.Content], cell.Content))
			}
		}
	}
	images := screen.Images()
	draw.Draw(picture, images.Rect.Add(image.Pt(margin, margin)), images, image.Point{}, draw.Over)
	return picture
}
