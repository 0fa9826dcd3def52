// Package eigen finds the eigenvectors of a small symmetric matrix, with the same last bit on every processor.
// Libraries of linear algebra use assembly or fused products where they can, so theirs varies.
package eigen

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
)

// Pair is an eigenvalue and its vector, which has length 1 and whose largest entry is positive.
type Pair struct {
	Value  float64
	Vector []float64
}

// Symmetric returns the pairs of a matrix, the greatest value first, and destroys the matrix.
// It uses Jacobi's method: each rotation makes one entry off the diagonal 0, until all are negligible.
func Symmetric(matrix [][]float64) []Pair {
	const mostSweeps = 50 // It converges quadratically, and needs about ten.
	pairs := make([]Pair, len(matrix))
	largest := 0.0
	for i, row := range matrix {
		pairs[i].Vector = make([]float64, len(matrix))
		pairs[i].Vector[i] = 1
		largest = max(largest, slices.Max(row), -slices.Min(row))
	}
	rotated := true
	for sweep := 0; rotated && sweep < mostSweeps; sweep++ {
		rotated = false
		for p := range matrix {
			yield.Now()
			for q := range p {
				if math.Abs(matrix[p][q]) > 1e-14*largest {
					sin, cos := eliminate(matrix, p, q)
					rotate(pairs[p].Vector, pairs[q].Vector, sin, cos)
					rotated = true
				}
			}
		}
	}
	for i := range pairs {
		pairs[i].Value = matrix[i][i]
		if vector := pairs[i].Vector; -slices.Min(vector) > slices.Max(vector) {
			for j := range vector {
				vector[j] = -vector[j]
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b Pair) int { return cmp.Compare(b.Value, a.Value) })
	return pairs
}

// eliminate rotates two rows and the same two columns by the angle that makes their shared entry 0.
func eliminate(matrix [][]float64, p, q int) (sin, cos float64) {
	pp := matrix[p][p]
	qq := matrix[q][q]
	pq := matrix[p][q]
	cotangent := (qq - pp) / (pq + pq) // Of twice the angle.
	tan := math.Copysign(1, cotangent) / (math.Abs(cotangent) + math.Sqrt(float64(cotangent*cotangent)+1))
	cos = 1 / math.Sqrt(float64(tan*tan)+1)
	sin = tan * cos
	rotate(matrix[p], matrix[q], sin, cos)
	for i, row := range matrix {
		row[p] = matrix[p][i]
		row[q] = matrix[q][i]
	}
	matrix[p][p] = pp - float64(tan*pq)
	matrix[q][q] = qq + float64(tan*pq)
	matrix[p][q] = 0
	matrix[q][p] = 0
	return sin, cos
}

func rotate(a, b []float64, sin, cos float64) {
	for i := range a {
		x := a[i]
		y := b[i]
		a[i] = float64(cos*x) - float64(sin*y)
		b[i] = float64(sin*x) + float64(cos*y)
	}
}
