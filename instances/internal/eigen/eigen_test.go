package eigen

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/antscope/antscope/internal/base/repro"
)

func TestItAgreesWithGonum(t *testing.T) {
	random := repro.NewStream(1)
	for _, n := range []int{1, 2, 3, 10, 60} {
		dense := mat.NewSymDense(n, nil)
		matrix := make([][]float64, n)
		for i := range n {
			for j := range i + 1 {
				dense.SetSym(i, j, random.Normal())
			}
		}
		for i := range matrix {
			matrix[i] = mat.Row(nil, i, dense)
		}
		var theirs mat.EigenSym
		var vectors mat.Dense
		theirs.Factorize(dense, true)
		theirs.VectorsTo(&vectors)
		pairs := Symmetric(matrix)
		slices.Reverse(pairs)
		for i, want := range theirs.Values(nil) {
			cosine := floats.Dot(pairs[i].Vector, mat.Col(nil, i, &vectors))
			if math.Abs(pairs[i].Value-want) > 1e-10 || math.Abs(math.Abs(cosine)-1) > 1e-10 {
				t.Errorf("%d rows: value %v, want %v; the vectors have the cosine %v", n, pairs[i].Value, want, cosine)
			}
		}
	}
}
