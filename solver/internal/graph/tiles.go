package graph

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
)

// tiles is a spatial index: it divides the cities of a plane into small boxes. For each tile a walk keeps a bit mask
// of the unvisited cities, so a search for the nearest skips the tiles that are visited or far away.
type tiles struct {
	plane        *Plane
	boxes        []box
	cities       [][tileSize]locatedCity
	allUnvisited []tileMask    // For each tile, a bit for each of its cities.
	slot         []int32       // For each city, its tile × tileSize + its position in that.
	byDistance   [][]neighbour // For each tile, all tiles, nearest first.
}

const (
	tileSize = 32
	maxTiled = 8192 // The most cities to tile, since each tile lists all the others.
)

// A tileMask has the unvisited cities of a tile: those whose bit is set in all four words.
// Successive steps use different words, so that a processor can clear several bits at the same time.
type tileMask [4]uint32

func (l *tileMask) unvisited() uint32 { return l[0] & l[1] & l[2] & l[3] }

type locatedCity struct {
	point
	city int32
}

type box struct{ low, high point }

type neighbour struct {
	tile       int
	minSquared float64 // The least squared distance between two points of the tiles.
}

func newTiles(p *Plane) *tiles {
	t := &tiles{plane: p, slot: make([]int32, len(p.points))}
	all := make([]locatedCity, len(p.points))
	for city, at := range p.points {
		all[city] = locatedCity{at, int32(city)}
	}
	t.divide(all)
	for _, from := range t.boxes {
		yield.Now()
		byDistance := make([]neighbour, len(t.boxes))
		for tile, to := range t.boxes {
			byDistance[tile] = neighbour{tile, from.minSquared(to)}
		}
		slices.SortFunc(byDistance, func(a, b neighbour) int { return cmp.Compare(a.minSquared, b.minSquared) })
		t.byDistance = append(t.byDistance, byDistance)
	}
	return t
}

// divide splits some cities in two along the longer side of their box, until each part fits in a tile.
func (t *tiles) divide(cities []locatedCity) {
	b := box{cities[0].point, cities[0].point}
	for _, c := range cities {
		b.low = point{min(b.low.x, c.x), min(b.low.y, c.y)}
		b.high = point{max(b.high.x, c.x), max(b.high.y, c.y)}
	}
	if len(cities) <= tileSize {
		var tile [tileSize]locatedCity
		for i, c := range cities {
			tile[i] = c
			t.slot[c.city] = int32(len(t.boxes)*tileSize + i)
		}
		t.boxes = append(t.boxes, b)
		t.cities = append(t.cities, tile)
		all := uint32(math.MaxUint32) >> (tileSize - len(cities))
		t.allUnvisited = append(t.allUnvisited, tileMask{all, all, all, all})
		return
	}
	if b.high.x-b.low.x > b.high.y-b.low.y {
		slices.SortFunc(cities, func(a, b locatedCity) int { return cmp.Compare(a.x, b.x) })
	} else {
		slices.SortFunc(cities, func(a, b locatedCity) int { return cmp.Compare(a.y, b.y) })
	}
	tileCount := (len(cities) + tileSize - 1) / tileSize
	half := tileCount / 2 * tileSize // Whole tiles, so that few tiles are partly empty.
	t.divide(cities[:half])
	t.divide(cities[half:])
}

// minSquared returns the least squared distance between two boxes.
func (b box) minSquared(to box) float64 {
	x := positive(b.low.x-to.high.x) + positive(to.low.x-b.high.x)
	y := positive(b.low.y-to.high.y) + positive(to.low.y-b.high.y)
	return float64(x*x) + float64(y*y)
}

// positive is max(x, 0), without the cost of its rules for NaN and −0.
func positive(x float64) float64 { return float64((x + math.Abs(x)) * 0.5) }

// updateMasks clears the bits of the cities that a walk has visited since its last search.
func (t *tiles) updateMasks(w *Walk) {
	if w.tileSteps == 0 {
		w.tileMasks = append(w.tileMasks[:0], t.allUnvisited...)
	}
	slots := t.slot
	unvisited := w.tileMasks
	for i, city := range w.Tour[w.tileSteps:w.Steps] {
		slot := uint32(slots[city])
		unvisited[slot/tileSize][i%4] &^= 1 << (slot % tileSize)
	}
	w.tileSteps = w.Steps
}

// nearest returns the unvisited city nearest to a walk, or −1, and whether another is equally near.
// Of equals it returns the first in [Walk.Unvisited].
func (t *tiles) nearest(w *Walk) (nearest int32, tied bool) {
	t.updateMasks(w)
	from := w.At()
	at := t.plane.points[from]
	nearest = int32(-1)
	least := math.Inf(1)
	squaredLimit := math.Inf(1)
	for _, n := range t.byDistance[t.slot[from]/tileSize] {
		if n.minSquared > squaredLimit {
			break
		}
		unvisited := w.tileMasks[n.tile].unvisited()
		if unvisited == 0 || t.boxes[n.tile].minSquared(box{at, at}) > squaredLimit {
			continue
		}
		cities := &t.cities[n.tile]
		for ; unvisited != 0; unvisited &= unvisited - 1 {
			c := &cities[bits.TrailingZeros32(unvisited)%tileSize]
			squared := at.squaredTo(c.point)
			if squared > squaredLimit || w.Mask[c.city] == 0 {
				continue
			}
			switch d := t.plane.fromSquared(squared); {
			case d < least:
				nearest = c.city
				least = d
				squaredLimit = t.plane.squaredLimit(d)
				tied = false
			case d == least:
				tied = true
				if w.position[c.city] < w.position[nearest] {
					nearest = c.city
				}
			}
		}
	}
	return nearest, tied
}
