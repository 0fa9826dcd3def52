package tune

import (
	"fmt"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

const importanceTitle = "Each parameter's share of the variation in the search's results"

func (i Importance) finding() string {
	if i.Mattered {
		return "mattered"
	}
	return "no effect shown"
}

// importanceText returns a bar for each parameter, and says what the bars and the edges mean.
func (r *Result) importanceText() string {
	const barWidth = 20
	var rows [][]string
	for _, i := range r.Importance {
		bar := strings.Repeat("#", int(i.Share*barWidth+0.5))
		share := fmt.Sprintf("%.0f%%", 100*i.Share)
		rows = append(rows, []string{i.Parameter, share, fmt.Sprintf("%-*s  %-15s", barWidth, bar, i.finding())})
	}
	text := importanceTitle + "\n" + report.Columns(rows)
	for _, sentence := range r.edges() {
		text += report.Wrap(sentence)
	}
	return text + "\n"
}

// edges has a sentence for each parameter whose choice lies on an edge of its range.
func (r *Result) edges() (sentences []string) {
	for _, i := range r.Importance {
		if i.Edge == NoEdge {
			continue
		}
		advice := "A better value may lie beyond it: widen its --range."
		if !i.canWiden {
			advice = "The parameter goes no further."
		} else if !i.Mattered {
			advice = "As no effect of it is shown, that may be chance."
		}
		sentences = append(sentences, fmt.Sprintf("The choice of %s lies on the %s edge of its range. %s",
			i.Parameter, i.Edge, advice))
	}
	return sentences
}

// figure draws the importance of the parameters.
func (r *Result) figure() study.Figure {
	chart := study.StripChart{Title: importanceTitle, XTitle: "share of the variation, %", High: 100}
	for _, i := range r.Importance {
		colour := ink.Border
		if i.Mattered {
			colour = ink.Best
		}
		bar := func(place func(float64) float64, y, half float64) []picture.Mark {
			box := picture.Bounds{MinX: place(0), MaxX: place(100 * i.Share), MinY: y - half, MaxY: y + half}
			return []picture.Mark{picture.Area{Ink: colour, Rings: [][]picture.Point{box.Box()}}}
		}
		label := fmt.Sprintf("%s: %.0f%%, %s", r.names[i.Parameter], 100*i.Share, i.finding())
		chart.Strips = append(chart.Strips, study.Strip{Label: label, Draw: bar})
	}
	note := fmt.Sprintf("from a model of %s", format.Count(r.Runs, "run", "runs"))
	chart.Legend = [][]ink.Span{{ink.Dim.In(note)}}
	return chart.Figure("importance")
}
