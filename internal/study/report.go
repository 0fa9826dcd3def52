package study

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// Report is a study summed up. It is what `study --json` prints.
type Report struct {
	Title    string   `json:"title,omitempty"`
	Notes    []string `json:"notes,omitempty"`
	Seed     uint64   `json:"seed"`
	Trials   int      `json:"trials"`
	Missing  int      `json:"missing_trials"`
	Tested   Measure  `json:"tested"` // [ByEffort] if a target was reached on any instance.
	Baseline string   `json:"baseline,omitempty"`
	Overall  *Overall `json:"overall,omitempty"` // Nil unless several instances have the same rows.
	Effects  []Effect `json:"effects,omitempty"`
	Rows     []Row    `json:"results"`
	Quoted   []Quote  `json:"quoted,omitempty"`
	// Warnings say why the comparisons may be unfair.
	Warnings []string `json:"warnings,omitempty"`

	plan   *Plan
	groups []group
}

// Row is the summary of one case. Its figures are of the trials that did not fail.
type Row struct {
	Instance   string            `json:"instance"`
	Cities     int               `json:"cities"`
	Clusters   int               `json:"clusters,omitempty"`
	Salesmen   int               `json:"salesmen,omitempty"`
	Label      string            `json:"label"`
	Algorithm  string            `json:"algorithm"`
	Parameters map[string]string `json:"parameters"` // Those that were set.
	Engine     int               `json:"engine"`
	Initial    string            `json:"initial,omitempty"` // As in [Case].
	Optimum    *float64          `json:"optimum"`

	Best        float64  `json:"best"` // Like Mean it is NaN, and null in JSON, if every trial failed.
	BestSeed    *uint64  `json:"best_seed"`
	Mean        float64  `json:"mean"`
	SD          *float64 `json:"sd"`
	GapPercent  *float64 `json:"gap_percent"`
	Optimal     *int     `json:"optimal_trials"`
	Reached     *int     `json:"reached_target,omitempty"` // How many trials did, if there is a target.
	Failed      int      `json:"failed_trials"`
	ToursBuilt  float64  `json:"tours_built"`
	ToursToBest float64  `json:"tours_to_best"`
	NATS        float64  `json:"nats"` // Over the second half of each run.
	Seconds     float64  `json:"seconds"`

	Versus         *Comparison `json:"versus_best"`               // Nil for the best on its instance.
	VersusBaseline *Comparison `json:"versus_baseline,omitempty"` // Nil for the baseline, and if there is none.
	Published      *Published  `json:"paper,omitempty"`
	Runs           []Run       `json:"runs"`
}

// MarshalJSON implements [json.Marshaler].
func (row Row) MarshalJSON() ([]byte, error) {
	type plain Row
	return json.Marshal(struct {
		plain
		Best *float64 `json:"best"`
		Mean *float64 `json:"mean"`
	}{plain(row), finite(row.Best), finite(row.Mean)})
}

// finite returns nil unless a number is finite.
func finite(v float64) *float64 { return format.Known(v, stats.Finite(v)) }

// Run is one trial in a report.
type Run struct {
	Seed        uint64            `json:"seed"`
	Length      *float64          `json:"length"` // Nil if it failed.
	GapPercent  *float64          `json:"gap_percent"`
	Iterations  int               `json:"iterations"`
	ToursBuilt  int64             `json:"tours_built"`
	ToursToBest int64             `json:"tours_to_best"`
	Seconds     float64           `json:"seconds"`
	StoppedBy   solver.StopReason `json:"stopped_by"`
	Failure     string            `json:"failure,omitempty"`
}

// Quote is a paper's figure for a method that is not run here.
type Quote struct {
	Instance string `json:"instance"`
	Published
}

// Report sums up the trials. A case that has none is left out.
func (p *Plan) Report(trials Trials) Report {
	groups := p.groups(trials)
	r := Report{
		Title:   p.Title,
		Notes:   p.Notes,
		Seed:    p.Seed,
		Trials:  p.Trials,
		Missing: len(trials.Lacking(p.Slots(Whole))),
		Tested:  measureOf(groups),
		Rows:    []Row{},
		plan:    p,
		groups:  groups,
	}
	if slices.Contains(p.Labels(), p.Baseline) {
		r.Baseline = p.Baseline
	}
	r.Overall = newOverall(groups, r.Baseline)
	isPaper := p.Title != "" // It has the budgets and the figures of its paper.
	if !isPaper {
		r.Effects = effectsIn(groups, p.symbols())
	}
	for _, g := range groups {
		r.Rows = append(r.Rows, g.rows(r.Baseline)...)
		if warning := g.unequalEffort(); warning != "" && r.Warnings == nil && !isPaper {
			r.Warnings = append(r.Warnings, warning)
		}
	}
	for _, instance := range p.Instances {
		for _, published := range instance.Quoted {
			r.Quoted = append(r.Quoted, Quote{instance.Name, published})
		}
	}
	return r
}

// rows sums up and compares the cases of one instance.
func (g group) rows(baseline string) []Row {
	rows := make([]Row, len(g.cases))
	best := risingOrder(places(g.samples(g.measure())))[0]
	for i, comparison := range g.compare(best, false) {
		rows[i] = summarise(g.Instance, g.cases[i], g.trials[i])
		rows[i].Versus = comparison
	}
	if found := g.find(baseline); found >= 0 && baseline != "" {
		for i, comparison := range g.compare(found, true) {
			rows[i].VersusBaseline = comparison
		}
	}
	return rows
}

// gap returns how far a length lies above the optimum in per cent, or nil.
func (i Instance) gap(length float64) *float64 {
	if i.Optimum == nil || !stats.Finite(length) {
		return nil
	}
	return new(percentAbove(length, ranking.Round(*i.Optimum)))
}

func summarise(instance Instance, c Case, trials []Trial) Row {
	solved := only(trials, succeeded)
	row := Row{
		Instance:   instance.Name,
		Cities:     instance.Cities,
		Clusters:   instance.Clusters,
		Salesmen:   instance.Salesmen,
		Optimum:    instance.Optimum,
		Label:      c.Label,
		Algorithm:  c.Algorithm,
		Parameters: with(c.Parameters, nil),
		Engine:     c.Engine,
		Initial:    c.Initial,
		Published:  c.Published,
		Best:       math.NaN(),
		Mean:       math.NaN(),
		Failed:     len(trials) - len(solved),
		Runs:       mapped(trials, instance.run),
	}
	if c.Stop.HasTarget() {
		row.Reached = new(len(only(trials, Trial.Reached)))
	}
	if instance.Optimum != nil {
		optimum := ranking.Round(*instance.Optimum)
		row.Optimal = new(len(only(solved, func(t Trial) bool { return finalLength(t) <= optimum })))
	}
	if solved == nil {
		return row
	}
	lengths := mapped(solved, finalLength)
	best := bestOf(solved)
	row.Best = finalLength(best)
	row.BestSeed = &best.Seed
	row.Mean = stats.Mean(lengths)
	row.GapPercent = instance.gap(row.Mean)
	row.ToursBuilt = stats.Mean(mapped(solved, toursBuilt))
	row.ToursToBest = stats.Mean(mapped(solved, func(t Trial) float64 { return float64(t.ToursToBest) }))
	row.Seconds = stats.Mean(mapped(solved, func(t Trial) float64 { return t.Seconds }))
	row.NATS = stats.Mean(mapped(solved, lateNATS))
	if len(solved) > 1 {
		row.SD = new(stats.SD(lengths))
	}
	return row
}

// bestOf returns the first of the trials with the shortest tour.
func bestOf(trials []Trial) Trial {
	return slices.MinFunc(trials, func(a, b Trial) int { return cmp.Compare(finalLength(a), finalLength(b)) })
}

func (i Instance) run(t Trial) Run {
	return Run{
		Seed:        t.Seed,
		Length:      finite(t.Outcome().Length),
		GapPercent:  i.gap(finalLength(t)),
		Iterations:  t.Iterations,
		ToursBuilt:  t.Tours,
		ToursToBest: t.ToursToBest,
		Seconds:     t.Seconds,
		StoppedBy:   t.StoppedBy,
		Failure:     t.Failure,
	}
}

func lateNATS(t Trial) float64 {
	var values []float64
	for _, point := range t.NATS[len(t.NATS)/2:] {
		values = append(values, point[1])
	}
	return stats.Mean(values)
}

// Failures returns a sentence for each configuration that has failed trials, with the cause of the first.
func (r Report) Failures() (sentences []string) {
	for _, label := range r.plan.Labels() {
		var causes []string
		total := 0
		for _, row := range r.Rows {
			if row.Label != label {
				continue
			}
			total += len(row.Runs)
			for _, run := range row.Runs {
				if run.Failure != "" {
					cause := strings.TrimPrefix(run.Failure, row.Instance+": ")
					causes = append(causes, fmt.Sprintf("with seed %d on %s: %s", run.Seed, row.Instance, cause))
				}
			}
		}
		if causes != nil {
			sentences = append(sentences, fmt.Sprintf("%s failed in %d of %d trials, first %s",
				label, len(causes), total, causes[0]))
		}
	}
	return sentences
}

// AllFailed reports whether there are trials, and none of them has a tour.
func (r Report) AllFailed() bool {
	return len(r.Rows) > 0 && !slices.ContainsFunc(r.Rows, func(row Row) bool { return row.Failed < len(row.Runs) })
}
