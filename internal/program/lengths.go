package program

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/tourtext"
)

var (
	// namesLength matches the label of a number that is the length of a tour.
	namesLength = regexp.MustCompile(`(length|(^|[ _])(len|l|best)|cost|distance|dist|shortest)` +
		`( is| so far| found)?$|length of$`)
	// namesOtherLength matches the label of a length that is not that of one tour.
	namesOtherLength = regexp.MustCompile(`mean|av(g|erage)|median|worst|max|optim|known|target|bound|std|gap`)
)

// printedLengths compares the lengths that a program prints with those of its tours.
// A tour's length is looked for on its own line, and if that names none, on the lines before and after it.
type printedLengths struct {
	instance *instances.Instance
	warnings *Log

	before   []tourtext.Figure // The lengths on the last line, if that had no tour.
	waiting  *printedTour      // The tour on the last line, if its length may follow.
	shortest float64           // Of the tours so far, or 0.
}

// A printedTour is a tour and the numbers that are printed near it.
type printedTour struct {
	line    int
	cities  []int
	figures []tourtext.Figure
}

func isLength(f tourtext.Figure) bool {
	return namesLength.MatchString(f.Label) && !namesOtherLength.MatchString(f.Label)
}

// observe takes what the next line holds.
func (p *printedLengths) observe(line int, found tourtext.Found) {
	lengths := slices.DeleteFunc(slices.Clone(found.Figures), func(f tourtext.Figure) bool { return !isLength(f) })
	if found.Tours == nil && p.waiting != nil {
		p.waiting.figures = append(p.waiting.figures, lengths...)
	}
	p.finish()
	before := p.before
	p.before = nil
	switch {
	case found.Tours == nil:
		p.before = lengths
	case len(found.Tours) > 1:
		for _, tour := range found.Tours {
			p.remember(p.instance.Length(tour))
		}
	case len(lengths) > 0:
		p.compare(printedTour{line, found.Tours[0], found.Figures})
	default:
		p.waiting = &printedTour{line, found.Tours[0], slices.Concat(found.Figures, before)}
	}
}

// finish compares the tour that waits for another line, if there is one.
func (p *printedLengths) finish() {
	if p.waiting != nil {
		p.compare(*p.waiting)
		p.waiting = nil
	}
}

func (p *printedLengths) remember(length float64) {
	if p.shortest == 0 || length < p.shortest {
		p.shortest = length
	}
}

func (p *printedLengths) compare(t printedTour) {
	length := p.instance.Length(t.cities)
	p.remember(length)
	isRight := func(f tourtext.Figure) bool { return shows(f, length, 0) || isLength(f) && shows(f, p.shortest, 0) }
	if math.IsInf(length, 1) || slices.ContainsFunc(t.figures, isRight) {
		return
	}
	for _, f := range t.figures {
		cause := p.cause(f, t.cities, length)
		if cause == "" {
			continue
		}
		p.warnings.warn("length", "Line %d: the printed length is %s, but the printed tour is %s long. %s",
			t.line, f.Text, format.Length(length), cause)
	}
}

// cause says why a number differs from a tour's length. It returns "" if the number may be something else.
func (p *printedLengths) cause(f tourtext.Figure, tour []int, length float64) string {
	hasDecimals := strings.Contains(f.Text, ".")
	if !isLength(f) && !(f.Label == "" && (hasDecimals || f.Value > 100*float64(len(tour)))) {
		return ""
	}
	// Rounding changes each distance by at most a half. The sum of n such errors has a deviation of √(n/12).
	rounding := 0.0
	if hasDecimals != (length != math.Trunc(length)) {
		rounding = min(math.Sqrt(float64(len(tour))), 0.02*length)
	}
	closing := p.instance.Distance(tour[len(tour)-1], tour[0])
	isPath, _, _ := p.instance.Path()
	const closingEdge = "The difference is the edge from the last city back to the first, " +
		"which a tour's length includes."
	switch {
	case !isPath && shows(f, length-closing, 0):
		return closingEdge
	case shows(f, length, rounding):
		return "The difference is small enough to come of rounding each distance to a whole number, " +
			"or of not doing so; see --metric."
	case !isPath && shows(f, length-closing, rounding):
		return closingEdge
	case isLength(f):
		return "The edge back to the first city does not explain that. Check how the distances are computed, " +
			"and that the best tour is copied when it is kept."
	}
	return ""
}

// shows reports whether a figure is a value, to the digits that it has, or differs by no more than some slack.
func shows(f tourtext.Figure, value, slack float64) bool {
	mantissa, _, hasExponent := strings.Cut(strings.ToLower(f.Text), "e")
	_, decimals, _ := strings.Cut(mantissa, ".")
	lastDigit := math.Pow10(-len(decimals))
	if hasExponent {
		lastDigit *= math.Abs(f.Value)
	}
	const singlePrecision = 1e-5
	return math.Abs(f.Value-value) < lastDigit+slack+singlePrecision*value
}
