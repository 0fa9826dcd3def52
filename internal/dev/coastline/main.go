// Coastline packs Natural Earth's land for package coast.
// Its input is land-50m.json of the npm package world-atlas.
//
//	go run ./internal/dev/coastline land-50m.json internal/picture/coast/land.bin
package main

import (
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

// A point is a longitude and a latitude, in degrees.
type point = [2]float64

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: coastline land-50m.json land.bin")
	}
	if err := convert(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func convert(input, output string) error {
	text, err := os.ReadFile(input)
	if err != nil {
		return err
	}
	var t topology
	if err := json.Unmarshal(text, &t); err != nil {
		return err
	}
	var data []byte
	for _, geometry := range t.Objects.Land.Geometries {
		for _, arcs := range slices.Concat(geometry.Arcs...) {
			ring := unwrapped(t.ring(arcs))
			data = pack(data, ring)
		}
	}
	return safefile.Write(output, data)
}

// ring joins some arcs.
func (t topology) ring(arcs []int) []point {
	var ring []point
	for _, index := range arcs {
		ring = append(ring, t.arc(index)...)
	}
	return ring
}

// arc returns the points of an arc. In TopoJSON, a negative index i stands for the arc ^i in reverse.
func (t topology) arc(index int) []point {
	if index < 0 {
		points := t.arc(^index)
		slices.Reverse(points)
		return points
	}
	var points []point
	var x, y float64
	for _, step := range t.Arcs[index] {
		x += step[0]
		y += step[1]
		longitude := x*t.Transform.Scale[0] + t.Transform.Translate[0]
		latitude := y*t.Transform.Scale[1] + t.Transform.Translate[1]
		points = append(points, point{longitude, latitude})
	}
	return points
}

// unwrapped takes out the jumps at the date line. A ring that goes all round the Earth is closed at the South Pole.
func unwrapped(ring []point) []point {
	for i := 1; i < len(ring); i++ {
		ring[i][0] = ring[i-1][0] + math.Remainder(ring[i][0]-ring[i-1][0], 360)
	}
	first := ring[0]
	last := ring[len(ring)-1]
	if math.Abs(last[0]-first[0]) > 180 {
		ring = append(ring, point{last[0], -90}, point{first[0], -90}, first)
	}
	return ring
}

// pack appends the number of points in a ring, and then each point as its difference from the one before.
func pack(data []byte, ring []point) []byte {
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
