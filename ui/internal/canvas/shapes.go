package canvas

import (
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/picture"
)

// A font's lines and blocks seldom fill a cell exactly, so these characters are drawn as shapes, as terminals do.

// arms has the directions in which each line leaves the middle of its cell. A capital is a heavy line.
var arms = map[rune]string{
	'─': "lr", '│': "ud", '━': "LR", '┃': "UD",
	'┌': "rd", '┐': "ld", '└': "ru", '┘': "lu",
	'├': "udr", '┤': "udl", '┬': "lrd", '┴': "lru", '┼': "lrud",
}

// roundCorners has, for each, the way across and the way down in which its ends lie.
var roundCorners = map[rune]picture.Point{
	'╭': {X: 1, Y: 1}, '╮': {X: -1, Y: 1}, '╰': {X: 1, Y: -1}, '╯': {X: -1, Y: -1},
}

// quadrants is in the order of a number whose bits, from the lowest, fill the quarters of a cell row by row.
var quadrants = []rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")

// drawShape draws a character that is a line or a block, and reports whether it is one.
func (s *Screen) drawShape(char rune, box picture.Bounds, c color.NRGBA) bool {
	if char == '●' { // A slider's knob must sit on its line.
		s.steps.Stroke([][]picture.Point{{centre(junction(box, false))}}, box.MaxX-box.MinX, c)
		return true
	}
	if char < '─' || char > '▟' {
		return false
	}
	if ways, ok := arms[char]; ok {
		s.drawArms(ways, box, c)
		return true
	}
	if way, ok := roundCorners[char]; ok {
		s.drawRoundCorner(way, box, c)
		return true
	}
	switch {
	case char >= '░' && char <= '▓':
		c.A = uint8(64 * (char - '░' + 1))
		s.steps.Box(box, c)
	case char >= '▁' && char <= '█':
		s.steps.Box(part(box, 0, float64('█'-char)/8, 1, 1), c)
	case char >= '▉' && char <= '▏':
		s.steps.Box(part(box, 0, 0, 1-float64(char-'█')/8, 1), c)
	default:
		return s.drawQuadrants(char, box, c)
	}
	return true
}

// part returns a part of a box, given in shares of its width and height.
func part(box picture.Bounds, left, top, right, bottom float64) picture.Bounds {
	width := box.MaxX - box.MinX
	height := box.MaxY - box.MinY
	return picture.Bounds{
		MinX: box.MinX + left*width,
		MaxX: box.MinX + right*width,
		MinY: box.MinY + top*height,
		MaxY: box.MinY + bottom*height,
	}
}

func (s *Screen) drawQuadrants(char rune, box picture.Bounds, c color.NRGBA) bool {
	filled := slices.Index(quadrants, char)
	if filled < 0 {
		return false
	}
	for quarter := range 4 {
		if filled&(1<<quarter) != 0 {
			left := float64(quarter%2) / 2
			top := float64(quarter/2) / 2
			s.steps.Box(part(box, left, top, left+0.5, top+0.5), c)
		}
	}
	return true
}

// junction returns the square of whole pixels, in the middle of a cell, where its lines meet.
func junction(box picture.Bounds, heavy bool) picture.Bounds {
	light := max(math.Round((box.MaxX-box.MinX)/9), 1)
	left := math.Floor((box.MinX + box.MaxX - light) / 2)
	top := math.Floor((box.MinY + box.MaxY - light) / 2)
	if heavy {
		return picture.Bounds{MinX: left - light, MaxX: left + 2*light, MinY: top - light, MaxY: top + 2*light}
	}
	return picture.Bounds{MinX: left, MaxX: left + light, MinY: top, MaxY: top + light}
}

func centre(box picture.Bounds) picture.Point {
	return picture.Point{X: (box.MinX + box.MaxX) / 2, Y: (box.MinY + box.MaxY) / 2}
}

func (s *Screen) drawArms(ways string, box picture.Bounds, c color.NRGBA) {
	middle := junction(box, ways == strings.ToUpper(ways))
	across := middle
	down := middle
	for _, way := range strings.ToLower(ways) {
		switch way {
		case 'l':
			across.MinX = box.MinX
		case 'r':
			across.MaxX = box.MaxX
		case 'u':
			down.MinY = box.MinY
		case 'd':
			down.MaxY = box.MaxY
		}
	}
	for _, line := range []picture.Bounds{across, down} {
		if line != middle {
			s.steps.Box(line, c)
		}
	}
}

func (s *Screen) drawRoundCorner(way picture.Point, box picture.Bounds, c color.NRGBA) {
	const segments = 6
	middle := junction(box, false)
	width := middle.MaxX - middle.MinX
	corner := centre(middle)
	radius := (box.MaxX - box.MinX - width) / 2
	var path []picture.Point
	for i := range segments + 1 {
		sin, cos := math.Sincos(math.Pi / 2 * float64(i) / segments)
		path = append(path, picture.Point{X: corner.X + way.X*radius*(1-sin), Y: corner.Y + way.Y*radius*(1-cos)})
	}
	s.steps.Stroke([][]picture.Point{path}, width, c)

	straight := middle
	if way.Y > 0 {
		straight.MinY = corner.Y + radius
		straight.MaxY = box.MaxY
	} else {
		straight.MinY = box.MinY
		straight.MaxY = corner.Y - radius
	}
	s.steps.Box(straight, c)
}
