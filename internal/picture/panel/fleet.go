package panel

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// outlineClusters draws an area round each cluster, if the instance declares any and there is room.
func (v Input) outlineClusters(p *picture.Picture) {
	fleet := v.Instance.Fleet()
	if fleet == nil || !fleet.Declared || v.spacing()*math.Sqrt(float64(len(v.At))/float64(len(fleet.Clusters))) < 4 {
		return
	}
	area := picture.Area{Ink: ink.Mean, Wash: true}
	margin := 1.1 / v.Viewport.Project(v.Bounds, v.Size, 2).Scale.X
	for _, cluster := range fleet.Clusters {
		var points []picture.Point
		for _, city := range cluster {
			points = append(points, v.At[city])
		}
		area.Rings = append(area.Rings, picture.Around(points, margin))
	}
	p.Marks = append(p.Marks, area)
	p.Key(ink.Mean, "░", "clusters")
}

// closingCycles reports whether the algorithm is still at work inside the clusters, before it joins them.
func (r *Run) closingCycles() bool { return r.mapped.SeeksCycles() }

// addRoutes draws each salesman's route in a colour of its own, or before that the cycles in the clusters.
func (v Input) addRoutes(p *picture.Picture) {
	if v.closingCycles() {
		p.Marks = append(p.Marks, picture.Lines{Pen: v.Pen(ink.Best, 2.5), Paths: v.tourPaths(v.mapped.Cycles...)})
		p.Key(ink.Best, "━", "a cycle in each cluster")
		return
	}
	for i, route := range v.mapped.Routes {
		p.Marks = append(p.Marks, picture.Lines{Pen: v.Pen(ink.Series(i), 3), Paths: v.tourPaths(route)})
		if v.Still {
			length := format.Digits(v.Instance.Length(route), 4) + job.Unit(v.Instance)
			p.Key(ink.Series(i), "━", strconv.Itoa(i+1)+": "+length)
		}
	}
}

// addLandmarks numbers the routes, and marks the depot or the ends of a path.
func (v Input) addLandmarks(p *picture.Picture) {
	if v.Layers.Best && !v.InRace && !v.closingCycles() {
		for i, route := range v.mapped.Routes {
			p.Marks = append(p.Marks, v.routeNumber(i, route))
		}
	}
	mark := func(city int, shape picture.Shape) {
		p.Marks = append(p.Marks, picture.Dots{Shape: shape, Radius: 5.5 * v.boldness(), At: v.At[city : city+1]})
	}
	tour := v.mapped.Tour
	if fleet := v.Instance.Fleet(); fleet != nil {
		mark(fleet.Depot, picture.Square)
		keyFirst(p, ink.Plain.In("■"), ink.Dim.In(" depot"))
	} else if open, _, _ := v.Instance.Path(); open && tour != nil {
		mark(tour[len(tour)-1], picture.Square)
		mark(tour[0], picture.Arrow)
		keyFirst(p, ink.Plain.In("▶"), ink.Dim.In(" start "), ink.Plain.In("■"), ink.Dim.In(" end"))
	}
}

// routeNumber returns a salesman's number, in the middle of the longest edge of the route.
func (v Input) routeNumber(index int, route []int) picture.Label {
	longest := slices.MaxFunc(slices.Collect(v.edgesOf(route)), func(a, b edge) int {
		return cmp.Compare(v.At[a[0]].Distance(v.At[a[1]]), v.At[b[0]].Distance(v.At[b[1]]))
	})
	style := ink.Style{Ink: ink.Series(index), Bold: true, Reverse: true}
	return picture.Label{
		At:    v.At[longest[0]].Toward(v.seenFrom(longest[0], longest[1]), 0.5),
		Span:  ink.Span{Text: strconv.Itoa(index + 1), Style: style},
		Shift: true,
	}
}

// RouteLengths returns the length of each salesman's route, or nil if there are none yet.
func (r *Run) RouteLengths() (lengths []float64) {
	if r.closingCycles() {
		return nil
	}
	for _, route := range r.mapped.Routes {
		lengths = append(lengths, r.Instance.Length(route))
	}
	return lengths
}
