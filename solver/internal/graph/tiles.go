package graph

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// tiles divide the cities of a plane into small boxes. A walk keeps a bit for each city that is
// still open, a word to a tile, so a search for the nearest passes over what is visited or far away.
type tiles struct {
	plane  *Plane
	boxes  []box
	cities [][tileSize]placed
	full   []lanes       // For each tile, a bit for each of its cities.
	slot   []int32       // For each city, its tile × tileSize + its place in that.
	around [][]neighbour // For each tile, all tiles, nearest first.
}

const (
	tileSize = 32
	maxTiled = 8192 // The most cities to tile, since each tile lists all the others.
)

// lanes say which cities of a tile are open: those whose bit is set in all four. Steps
// take turns at the lanes, so that a processor can clear a bit without waiting for the last.
type lanes [4]uint32

func (l *lanes) open() uint32 { return l[0] & l[1] & l[2] & l[3] }

type placed struct {
	point
	city int32
}

type box struct{ low, high point }

type neighbour struct {
	tile int
	gap  float64 // The least squared distance between two points of the tiles.
}

func newTiles(p *Plane) *tiles {
	t := &tiles{plane: p, slot: make([]int32, len(p.points))}
	all := make([]placed, len(p.points))
	for city, at := range p.points {
		all[city] = placed{at, int32(city)}
	}
	t.divide(all)
	for _, from := range t.boxes {
		around := make([]neighbour, len(t.boxes))
		for tile, to := range t.boxes {
			around[tile] = neighbour{tile, from.gap(to)}
		}
		slices.SortFunc(around, func(a, b neighbour) int { return cmp.Compare(a.gap, b.gap) })
		t.around = append(t.around, around)
	}
	return t
}

// divide cuts some cities across their longer side, until they fit in a tile.
func (t *tiles) divide(cities []placed) {
	b := box{cities[0].point, cities[0].point}
	for _, c := range cities {
		b = box{point{min(b.low.x, c.x), min(b.low.y, c.y)}, point{max(b.high.x, c.x), max(b.high.y, c.y)}}
	}
	if len(cities) <= tileSize {
		var tile [tileSize]placed
		for i, c := range cities {
			tile[i] = c
			t.slot[c.city] = int32(len(t.boxes)*tileSize + i)
		}
		t.boxes = append(t.boxes, b)
		t.cities = append(t.cities, tile)
		all := uint32(math.MaxUint32) >> (tileSize - len(cities))
		t.full = append(t.full, lanes{all, all, all, all})
		return
	}
	if b.high.x-b.low.x > b.high.y-b.low.y {
		slices.SortFunc(cities, func(a, b placed) int { return cmp.Compare(a.x, b.x) })
	} else {
		slices.SortFunc(cities, func(a, b placed) int { return cmp.Compare(a.y, b.y) })
	}
	half := (len(cities) + tileSize - 1) / tileSize / 2 * tileSize // Whole tiles, so that few are part empty.
	t.divide(cities[:half])
	t.divide(cities[half:])
}

// gap returns the least squared distance between two boxes.
func (b box) gap(to box) float64 {
	x := positive(b.low.x-to.high.x) + positive(to.low.x-b.high.x)
	y := positive(b.low.y-to.high.y) + positive(to.low.y-b.high.y)
	return float64(x*x) + float64(y*y)
}

// positive is max(x, 0), without the cost of its rules for NaN and −0.
func positive(x float64) float64 { return float64((x + math.Abs(x)) * 0.5) }

// catchUp clears the bits of the cities that a walk has visited since its last search.
func (t *tiles) catchUp(w *Walk) {
	if w.noted == 0 {
		w.openByTile = append(w.openByTile[:0], t.full...)
	}
	slots := t.slot
	open := w.openByTile
	for i, city := range w.Tour[w.noted:w.Steps] {
		slot := uint32(slots[city])
		open[slot/tileSize][i%4] &^= 1 << (slot % tileSize)
	}
	w.noted = w.Steps
}

// nearest returns the first in Unvisited of a walk's nearest open cities, or −1, and whether another is as near.
func (t *tiles) nearest(w *Walk) (nearest int32, tied bool) {
	t.catchUp(w)
	from := w.At()
	at := t.plane.points[from]
	nearest = int32(-1)
	least := math.Inf(1)
	reach := math.Inf(1)
	for _, n := range t.around[t.slot[from]/tileSize] {
		if n.gap > reach {
			break
		}
		open := w.openByTile[n.tile].open()
		if open == 0 || t.boxes[n.tile].gap(box{at, at}) > reach {
			continue
		}
		for cities := &t.cities[n.tile]; open != 0; open &= open - 1 {
			c := &cities[bits.TrailingZeros32(open)%tileSize]
			squared := at.squaredTo(c.point)
			if squared > reach || w.Open[c.city] == 0 {
				continue
			}
			switch d := t.plane.measure(squared); {
			case d < least:
				nearest = c.city
				least = d
				reach = t.plane.reach(d)
				tied = false
			case d == least:
				tied = true
				if w.place[c.city] < w.place[nearest] {
					nearest = c.city
				}
			}
		}
	}
	return nearest, tied
}
