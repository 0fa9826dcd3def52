package cells

import (
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Piece is part of a line that may be left out. Where a line is too long, pieces of the highest rank go first.
type Piece struct {
	rank  int
	spans []ink.Span
}

// Ranked returns a piece.
func Ranked(rank int, spans ...ink.Span) Piece { return Piece{rank, spans} }

// Line draws as many pieces as fit at the two ends of the first row.
func (g Grid) Line(left, right []Piece) {
	kept := func(pieces []Piece, limit int) (spans []ink.Span) {
		for _, p := range pieces {
			if p.rank <= limit {
				spans = append(spans, p.spans...)
			}
		}
		return spans
	}
	limit := 12
	for limit > 0 && g.Width(kept(left, limit)...)+g.Width(kept(right, limit)...) > g.W {
		limit--
	}
	g.Text(0, 0, kept(left, limit)...)
	g.Text(max(g.W-g.Width(kept(right, limit)...), 0), 0, kept(right, limit)...)
}
