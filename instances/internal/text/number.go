package text

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// A Style reads the numbers of one file. Most show which mark is the decimal one. Those
// like 1,234 and 1.234 do not, and follow the others, which must be shown to Learn first.
type Style struct {
	// LeanToComma makes a comma a decimal mark where no number shows what it is.
	LeanToComma bool
	// Small says that the numbers are below a thousand, so that any mark is a decimal one.
	Small bool

	point, comma bool // Whether some number has shown this to be its decimal mark.
	doubt        string
}

var (
	spelling     = strings.NewReplacer("−", "-", "–", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ")
	pointForm    = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}([, ]\d{3})+(\.\d*)?$`)
	commaForm    = regexp.MustCompile(`^[-+]?(([1-9]\d{0,2}([. ]\d{3})+)(,\d+)?|\d*,\d+([eE][-+]?\d+)?)$`)
	withoutGroup = strings.NewReplacer(",", "", " ", "")
	commaToPoint = strings.NewReplacer(".", "", " ", "", ",", ".")
)

// readings returns the value of a cell if its decimal mark is a point, and if it is a comma.
// Each is NaN if it cannot be.
func readings(cell string) (point, comma float64) {
	if n, ok := digits(cell); ok {
		return n, n
	}
	point = plain(cell)
	comma = math.NaN()
	if !math.IsNaN(point) {
		switch mark := strings.IndexByte(cell, '.'); {
		case mark < 0:
			return point, point
		case mark != len(cell)-4 || math.Abs(point) >= 1000:
			return point, comma
		}
	} else {
		cell = respell(cell)
		if cell == "" {
			return point, comma
		}
		point = plain(cell)
		if pointForm.MatchString(cell) {
			point = plain(withoutGroup.Replace(cell))
		}
	}
	if commaForm.MatchString(cell) {
		comma = plain(commaToPoint.Replace(cell))
	} else if !strings.ContainsAny(cell, ".,") {
		comma = point
	}
	return point, comma
}

// digits reads the commonest cell of a large matrix quickly: a short whole number.
func digits(cell string) (n float64, ok bool) {
	whole := 0
	for i := range len(cell) {
		if cell[i] < '0' || cell[i] > '9' || i == 9 {
			return 0, false
		}
		whole = 10*whole + int(cell[i]-'0')
	}
	return float64(whole), cell != ""
}

// respell puts the signs and digits of a number into ASCII. It returns "" for what starts like a word.
func respell(cell string) string {
	if cell == "" || len(cell) > 100 || cell[0] >= 'A' && cell[0] <= 'z' {
		return ""
	}
	return spelling.Replace(width.Narrow.String(strings.TrimPrefix(cell, "'")))
}

// plain reads a number as programs write it, or returns NaN. One too large is infinite.
func plain(cell string) float64 {
	for i := range len(cell) {
		if c := cell[i]; (c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E' {
			return math.NaN()
		}
	}
	v, err := strconv.ParseFloat(cell, 64)
	if err != nil && !math.IsInf(v, 0) {
		return math.NaN()
	}
	return v
}

// IsNumber reports whether a cell is a number in some style.
func IsNumber(cell string) bool {
	point, comma := readings(cell)
	return !math.IsNaN(point) || !math.IsNaN(comma)
}

// Value returns a number in any style, to judge it by and not to keep. What is no number gives 0.
func Value(cell string) float64 {
	switch point, comma := readings(cell); {
	case !math.IsNaN(comma) && strings.Contains(cell, ","):
		return comma
	case !math.IsNaN(point):
		return point
	case !math.IsNaN(comma):
		return comma
	}
	return 0
}

// IsInfinite reports whether a cell spells infinity.
func IsInfinite(cell string) bool {
	cell = strings.TrimPrefix(cell, "+")
	return strings.EqualFold(cell, "inf") || strings.EqualFold(cell, "infinity") || cell == "∞"
}

// Whole reads a whole number from 0 up, which a spreadsheet may have written as 12.0 or 1.2e1.
func Whole(cell string) (int, bool) {
	if !strings.Contains(cell, ".") {
		if n, err := strconv.Atoi(cell); err == nil {
			return n, n >= 0
		}
	}
	v, comma := readings(cell)
	if math.IsNaN(v) {
		v = comma
	}
	if !(v >= 0 && v < 1e15) || v != math.Trunc(v) {
		return 0, false
	}
	return int(v), true
}

// Learn notes which decimal mark a cell shows, if any.
func (s *Style) Learn(cell string) {
	if !s.point && strings.Contains(cell, ".") || strings.Contains(cell, ",") {
		point, comma := readings(cell)
		s.point = s.point || !math.IsNaN(point) && math.IsNaN(comma)
		s.comma = s.comma || math.IsNaN(point) && !math.IsNaN(comma)
	}
}

// Float reads a cell of a line as a number.
func (s *Style) Float(l Line, cell string) (float64, error) {
	v, comma := readings(cell)
	switch {
	case math.IsNaN(v) && math.IsNaN(comma):
		return 0, l.Errorf("%s is not a number; write numbers like 12 or 3.5", Quote(cell))
	case math.IsNaN(v):
		v = comma
	case !math.IsNaN(comma) && comma != v:
		decimal, err := s.isDecimal(l, cell)
		if err != nil {
			return 0, err
		}
		if decimal == (math.Abs(comma) < math.Abs(v)) {
			v = comma
		}
		if s.doubt == "" && !s.Small && (!decimal || s.LeanToComma && s.point == s.comma) {
			s.doubt = fmt.Sprintf("%s: %s is read as %g, and others like it in the same way; "+
				"if that is wrong, save the numbers without a thousands mark",
				l.Where(), Quote(cell), v)
		}
	}
	if math.Abs(v) > MaxMagnitude {
		return 0, l.Errorf("%s is too large; scale the numbers to below %g", Quote(cell), MaxMagnitude)
	}
	return v, nil
}

// isDecimal decides whether the one mark in a number like 1,234 or 1.234 is a decimal mark.
func (s *Style) isDecimal(l Line, cell string) (bool, error) {
	hasComma := strings.ContainsAny(cell, ",，")
	switch {
	case s.Small:
		return true, nil
	case s.point != s.comma:
		return hasComma == s.comma, nil
	case !s.point && (!hasComma || s.LeanToComma), s.point && !hasComma:
		return true, nil
	}
	return false, l.Errorf("the comma in %s may mark decimals or thousands; "+
		"save the numbers with a decimal point and no thousands mark", Quote(cell))
}

// Weight reads a cell of a matrix, in which infinity is a missing road.
func (s *Style) Weight(l Line, cell string) (float64, error) {
	if IsInfinite(cell) {
		return math.Inf(1), nil
	}
	weight, err := s.Float(l, cell)
	if weight < 0 {
		return 0, l.Errorf("the weight %s is negative; "+
			"write inf for a missing road, or add a constant to every weight, which keeps the best tour", Quote(cell))
	}
	return weight, err
}

// DecimalComma reports whether the numbers have shown a comma to be their decimal mark.
func (s *Style) DecimalComma() bool { return s.comma }

// Notes returns what was assumed about numbers that could be read in two ways.
func (s *Style) Notes() []string {
	if s.doubt == "" {
		return nil
	}
	return []string{s.doubt}
}
