// Coastline packs Natural Earth's land for package coast. Its input is land-50m.json of the npm package world-atlas.
//
//	go run ./internal/dev/coastline land-50m.json internal/picture/coast/land.bin
package main

import (
	"cmp"
	"encoding/binary"
	"encoding/json"
	"log"
	"math"
	"os"
	"slices"

	"github.com/antscope/antscope/internal/base/safefile"
)

// perDegree must agree with package coast, which cannot be built without this program's output.
const perDegree = 256

// A topology is a TopoJSON file whose rings are lists of shared arcs.
type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      [][][2]float64
	Objects   struct {
		Land struct{ Geometries []struct{ Arcs [][][]int } }
	}
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: coastline land-50m.json land.bin")
	}
	var t topology
	text, err := os.ReadFile(os.Args[1])
	if err = cmp.Or(err, json.Unmarshal(text, &t)); err != nil {
		log.Fatal(err)
	}
	var data []byte
	for _, geometry := range t.Objects.Land.Geometries {
		for _, arcs := range slices.Concat(geometry.Arcs...) {
			data = pack(data, unwrapped(t.ring(arcs)))
		}
	}
	if err := safefile.Write(os.Args[2], data); err != nil {
		log.Fatal(err)
	}
}

// ring joins arcs, of which a negative one is walked backwards.
func (t topology) ring(arcs []int) (ring [][2]float64) {
	for _, index := range arcs {
		var points [][2]float64
		var x, y float64
		for _, step := range t.Arcs[max(index, ^index)] {
			x, y = x+step[0], y+step[1]
			points = append(points, [2]float64{x*t.Transform.Scale[0] + t.Transform.Translate[0], y*t.Transform.Scale[1] + t.Transform.Translate[1]})
		}
		if index < 0 {
			slices.Reverse(points)
		}
		ring = append(ring, points...)
	}
	return ring
}

// unwrapped takes out the jumps at the date line. A ring that goes all round the Earth is closed at the South Pole.
func unwrapped(ring [][2]float64) [][2]float64 {
	for i := 1; i < len(ring); i++ {
		ring[i][0] = ring[i-1][0] + math.Remainder(ring[i][0]-ring[i-1][0], 360)
	}
	if first, last := ring[0], ring[len(ring)-1]; math.Abs(last[0]-first[0]) > 180 {
		ring = append(ring, [2]float64{last[0], -90}, [2]float64{first[0], -90}, first)
	}
	return ring
}

func pack(data []byte, ring [][2]float64) []byte {
	data = binary.AppendVarint(data, int64(len(ring)))
	var last [2]int64
	for _, p := range ring {
		for axis, degrees := range p {
			units := int64(math.Round(degrees * perDegree))
			data = binary.AppendVarint(data, units-last[axis])
			last[axis] = units
		}
	}
	return data
}
