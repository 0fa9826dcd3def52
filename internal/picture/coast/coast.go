// Package coast has the outlines of the Earth's land, from Natural Earth's public-domain 1:50m data.
package coast

import (
	_ "embed"
	"encoding/binary"
	"math"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"

	"github.com/antscope/antscope/internal/picture"
)

// land.bin is a list of rings, as varints: a count, and then for each point the change in longitude and in latitude.
// A ring that crosses the date line goes on past 180°. internal/dev/coastline writes it.
//
//go:embed land.bin
var data []byte

// perDegree is how many of the file's units make a degree.
const perDegree = 256

type outline struct {
	ring  orb.Ring
	bound orb.Bound
}

var outlines = sync.OnceValue(func() (all []outline) {
	rest := data
	next := func() float64 {
		value, size := binary.Varint(rest)
		rest = rest[size:]
		return float64(value)
	}
	for len(rest) > 0 {
		ring := make(orb.Ring, int(next()))
		at := orb.Point{}
		for i := range ring {
			at = orb.Point{at[0] + next()/perDegree, at[1] + next()/perDegree}
			ring[i] = at
		}
		all = append(all, outline{ring, ring.Bound()})
	}
	return all
})

// Ground returns the land of a map whose y is the latitude, and whose x repeats after a width.
func Ground(wrap float64) *picture.Ground {
	squeeze := wrap / 360
	return &picture.Ground{Within: func(b picture.Bounds, finest float64) (rings [][]picture.Point) {
		// More than the whole way round is left blank, or a map of the world would show its edges twice.
		middle := (b.MinX + b.MaxX) / 2 / squeeze
		half := min((b.MaxX-b.MinX)/2/squeeze, 190)
		for turn := math.Floor((middle-half)/360) - 1; turn <= math.Ceil((middle+half)/360)+1; turn++ {
			view := orb.Bound{
				Min: orb.Point{middle - half - 360*turn, b.MinY},
				Max: orb.Point{middle + half - 360*turn, b.MaxY},
			}
			for _, o := range outlines() {
				if !o.bound.Intersects(view) {
					continue
				}
				var ring []picture.Point
				for _, p := range clip.Ring(view, thinned(o.ring, finest)) {
					ring = append(ring, picture.Point{X: (p[0] + 360*turn) * squeeze, Y: p[1]})
				}
				if len(ring) > 3 {
					rings = append(rings, ring)
				}
			}
		}
		return rings
	}}
}

// thinned returns a copy of a ring without the points that lie within so many degrees of the one before.
func thinned(ring orb.Ring, degrees float64) orb.Ring {
	kept := orb.Ring{ring[0]}
	for _, p := range ring {
		if last := kept[len(kept)-1]; max(math.Abs(p[0]-last[0]), math.Abs(p[1]-last[1])) > degrees {
			kept = append(kept, p)
		}
	}
	return append(kept, ring[0])
}
