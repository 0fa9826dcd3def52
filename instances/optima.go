package instances

import (
	"crypto/sha256"
	_ "embed"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/yield"
)

// optimaTable has a row for each published optimum: fingerprint, length and the instance's usual name.
//
//go:embed optima.tsv
var optimaTable string

func (in *Instance) lookUpOptimum() {
	_, row, found := strings.Cut(optimaTable, "\n"+in.fingerprint()+"\t")
	if !found || !in.isRoundTrip() {
		return
	}
	text, _, _ := strings.Cut(row, "\t")
	if length, err := strconv.ParseFloat(text, 64); err == nil {
		in.optimum = length
		in.hasOptimum = true
	}
}

// fingerprint identifies the problem itself: its metric with its matrix, or
// with its coordinates in any order. Names, comments and spelling play no part.
func (in *Instance) fingerprint() string {
	sorted := slices.Clone(in.coordinates)
	slices.SortFunc(sorted, func(a, b point) int { return slices.Compare(a[:], b[:]) })
	return in.hash(sorted)
}

// Digest returns a short text that two instances share only if they have the same
// distances between the same cities in the same order, and the same path or fleet, so that a run goes alike on both.
func (in *Instance) Digest() string {
	digest := in.hash(in.coordinates)
	if in.isRoundTrip() && in.goal.Start == none {
		return digest
	}
	sum := sha256.Sum256(fmt.Append(nil, digest, in.goal.Open, in.goal.Start, in.goal.End, in.fleet))
	return hex.EncodeToString(sum[:12])
}

func (in *Instance) hash(points []point) string {
	hash := sha256.New()
	hash.Write([]byte(in.metric.name))
	var buffer []byte
	var work yield.Counter
	write := func(numbers []float64) {
		buffer = buffer[:0]
		for _, v := range numbers {
			if v == 0 {
				v = 0 // −0 is the same number.
			}
			buffer = binary.LittleEndian.AppendUint64(buffer, math.Float64bits(v))
		}
		hash.Write(buffer)
		work.Add(len(numbers))
	}
	for row := range slices.Chunk(in.matrix, in.size) {
		write(row)
	}
	for i := range points {
		write(points[i][:])
	}
	return hex.EncodeToString(hash.Sum(nil)[:12])
}
