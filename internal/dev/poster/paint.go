//go:build unix

package main

import (
	"cmp"
	"image"
	"image/color"
	"image/draw"
	"maps"
	"unicode/utf8"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/antscope/antscope/internal/dev/ptyrun"
)

// Sizes in pixels.
const (
	cellWidth  = 10
	cellHeight = 20
	baseline   = 15 // From the top of a cell.
	margin     = 10
)

var (
	background color.Color = color.RGBA{18, 18, 22, 255}
	foreground color.Color = color.RGBA{220, 220, 220, 255}
)

// shapes holds the characters that a terminal draws itself, so that they join up, as rectangles in a cell.
var shapes = func() map[rune][]image.Rectangle {
	all := lineShapes()
	maps.Copy(all, brailleShapes())
	return all
}()

func lineShapes() map[rune][]image.Rectangle {
	left := image.Rect(0, 9, 5, 10)
	right := image.Rect(4, 9, 10, 10)
	up := image.Rect(4, 0, 5, 10)
	down := image.Rect(4, 9, 5, 20)
	return map[rune][]image.Rectangle{
		'─': {left, right},
		'│': {up, down},
		'╭': {right, down},
		'╮': {left, down},
		'╰': {right, up},
		'╯': {left, up},
		'└': {right, up},
		'┤': {left, up, down},
		'├': {right, up, down},
		'┬': {left, right, down},
		'━': {image.Rect(0, 8, 10, 11)},
		'╌': {image.Rect(0, 9, 3, 11), image.Rect(5, 9, 8, 11)},
		'┊': {image.Rect(4, 2, 5, 7), image.Rect(4, 12, 5, 17)},
		'▀': {image.Rect(0, 0, 10, 10)},
		'‖': {image.Rect(2, 4, 4, 15), image.Rect(6, 4, 8, 15)},
	}
}

func brailleShapes() map[rune][]image.Rectangle {
	const blank = 0x2800
	const dotSpacing = 5
	firstDot := image.Rect(1, 1, 4, 4)
	dotOfBit := []image.Point{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}}
	braille := map[rune][]image.Rectangle{}
	for pattern := range rune(256) {
		for bit, position := range dotOfBit {
			if pattern&(1<<bit) != 0 {
				dot := firstDot.Add(position.Mul(dotSpacing))
				braille[blank+pattern] = append(braille[blank+pattern], dot)
			}
		}
	}
	return braille
}

// substitutes replace the characters that the font lacks.
var substitutes = map[string]string{"▸": "►", "▶": "►", "◆": "♦"}

type painter struct{ face font.Face }

func newPainter() (painter, error) {
	mono, err := opentype.Parse(gomono.TTF)
	if err != nil {
		return painter{}, err
	}
	face, err := opentype.NewFace(mono, &opentype.FaceOptions{Size: 16, DPI: 72, Hinting: font.HintingFull})
	return painter{face}, err
}

// paint returns a picture of a screen: its text, and its images over that.
func (p painter) paint(screen *ptyrun.Screen) *image.RGBA {
	width := screen.Width()*cellWidth + 2*margin
	height := screen.Height()*cellHeight + 2*margin
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	fill(picture, picture.Bounds(), background)
	for y := range screen.Height() {
		for x := range screen.Width() {
			cell := screen.CellAt(x, y)
			corner := image.Pt(margin+x*cellWidth, margin+y*cellHeight)
			area := image.Rect(0, 0, cellWidth, cellHeight).Add(corner)
			fill(picture, area, cmp.Or(cell.Style.Bg, background))
			p.paintCharacter(picture, corner, cell.Content, cmp.Or(cell.Style.Fg, foreground))
		}
	}
	images := screen.Images()
	draw.Draw(picture, images.Rect.Add(image.Pt(margin, margin)), images, image.Point{}, draw.Over)
	return picture
}

func (p painter) paintCharacter(picture *image.RGBA, corner image.Point, character string, colour color.Color) {
	first, _ := utf8.DecodeRuneInString(character)
	if shape, has := shapes[first]; has {
		for _, rectangle := range shape {
			fill(picture, rectangle.Add(corner), colour)
		}
		return
	}
	drawer := font.Drawer{
		Dst:  picture,
		Src:  image.NewUniform(colour),
		Face: p.face,
		Dot:  fixed.P(corner.X, corner.Y+baseline),
	}
	drawer.DrawString(cmp.Or(substitutes[character], character))
}

func fill(picture *image.RGBA, area image.Rectangle, colour color.Color) {
	draw.Draw(picture, area, image.NewUniform(colour), image.Point{}, draw.Src)
}
