package instances

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/repro"
)

// Builtin describes an instance that needs no file.
type Builtin struct {
	Name    string // What to pass to [Load]. N stands for the number of cities.
	Summary string

	fixed  func() *Instance
	sized  func(n int) *Instance
	seeded func(n int, random *repro.Stream) []point
}

var builtins = []Builtin{
	{Name: "world", Summary: "a city in every time zone outside Antarctica", fixed: placesIn("")},
	{Name: "europe", Summary: "cities of Europe; europe:25 has just 25 of them", fixed: placesIn("europe")},
	{Name: "africa", Summary: "capitals and other cities of Africa", fixed: placesIn("africa")},
	{Name: "americas", Summary: "cities of North and South America", fixed: placesIn("americas")},
	{Name: "asia", Summary: "capitals and other cities of Asia", fixed: placesIn("asia")},
	{Name: "random:N", Summary: "scattered evenly; random:N:7 is another", seeded: scattered},
	{Name: "clustered:N", Summary: "in bunches; clustered:N:7 is another", seeded: aroundCentres},
	{Name: "circle:N", Summary: "on a circle, with a known optimum", sized: circle},
	{Name: "grid:N", Summary: "on a square grid, with a known optimum", sized: grid},
}

// Builtins returns the instances that need no file.
func Builtins() []Builtin { return slices.Clone(builtins) }

// builtinNamed returns the built-in instance that a source such as "random:500" names.
func builtinNamed(source string) (b Builtin, named bool) {
	name, _, _ := strings.Cut(strings.ToLower(source), ":")
	i := slices.IndexFunc(builtins, func(b Builtin) bool { return strings.TrimSuffix(b.Name, ":N") == name })
	if i < 0 {
		return b, false
	}
	return builtins[i], true
}

// instance makes the built-in instance with the size and the seed that a source gives.
func (b Builtin) instance(source string) (*Instance, error) {
	name := strings.ToLower(source)
	in, err := b.build(strings.Split(name, ":")[1:])
	if err != nil {
		return nil, fmt.Errorf("%s: %w", source, err)
	}
	in.name = name
	return in, nil
}

func (b Builtin) build(arguments []string) (*Instance, error) {
	if b.fixed != nil {
		return b.buildPlaces(arguments)
	}
	size, seed, _ := strings.Cut(strings.Join(arguments, ":"), ":")
	n, err := strconv.Atoi(size)
	if err != nil || n < 1 || n > maxCities {
		return nil, fmt.Errorf("write %s with a number of cities N from 1 to %d, such as %s100",
			b.Name, maxCities, strings.TrimSuffix(b.Name, "N"))
	}
	if b.sized != nil {
		if len(arguments) > 1 {
			return nil, fmt.Errorf("it takes no seed; write %s", b.Name)
		}
		return b.sized(n), nil
	}
	number := uint64(1)
	if len(arguments) > 1 {
		if number, err = strconv.ParseUint(seed, 10, 64); err != nil {
			return nil, fmt.Errorf("its seed must be a whole number, as in %s:7", b.Name)
		}
	}
	random := repro.NewStream(number)
	return fromCoordinates("", b.seeded(n, &random), unrounded), nil
}

// scattered places cities uniformly in the unit square.
func scattered(n int, random *repro.Stream) []point {
	points := make([]point, n)
	for i := range points {
		points[i] = point{random.Float(), random.Float()}
	}
	return points
}

// aroundCentres places cities normally around about √n/2 centres in the unit square.
func aroundCentres(n int, random *repro.Stream) []point {
	centres := scattered(max(2, int(math.Sqrt(float64(n))/2)), random)
	spread := 0.12 / math.Sqrt(float64(len(centres)))
	points := make([]point, n)
	for i := range points {
		c := centres[i*len(centres)/n]
		points[i] = point{c[0] + float64(spread*random.Normal()), c[1] + float64(spread*random.Normal())}
	}
	return points
}

// circle spaces cities evenly on the unit circle. The shortest tour is the polygon.
func circle(n int) *Instance {
	points := make([]point, n)
	polygon := make([]int, n)
	for i := range points {
		points[i][0], points[i][1] = repro.SinCos(2 * math.Pi * float64(i) / float64(n))
		polygon[i] = i
	}
	in := fromCoordinates("", points, unrounded)
	in.optimum = in.Length(polygon)
	in.hasOptimum = true
	return in
}

// grid fills rows of unit spacing: a square if n allows, else rows of an even
// width, the last one short. Such a grid has a tour of n unit steps if n is even.
// If n is odd it cannot, as unit steps alternate between the colours of a chess
// board, and one diagonal is both needed and enough.
func grid(n int) *Instance {
	side := math.Sqrt(float64(n))
	width := int(side)
	if width*width != n {
		width = 2 * int(math.Round(side/2))
	}
	points := make([]point, n)
	for i := range points {
		points[i] = point{float64(i % width), float64(i / width)}
	}
	in := fromCoordinates("", points, unrounded)
	in.hasOptimum = true
	switch {
	case n%2 == 0:
		in.optimum = float64(n)
	case n > 1:
		in.optimum = float64(n-1) + math.Sqrt2
	}
	return in
}
