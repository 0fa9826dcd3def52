package cli

import (
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/study"
)

// figureFlags say how to draw the figures of a study.
type figureFlags struct {
	flags    *pflag.FlagSet
	width    *checked[float64]
	gap, log bool
	rows     []string
	notation notationFlag
}

// presentationFlags are those that change no trial.
var presentationFlags = []string{"baseline", "figure-width", "figure-gap", "figure-log", "figure-rows", "notation"}

func addFigureFlags(cmd *cobra.Command) *figureFlags {
	f := &figureFlags{flags: cmd.Flags(), width: widthValue(), notation: addNotationFlag(cmd)}
	section(cmd, "Figures", func(flags *pflag.FlagSet) {
		flags.Var(f.width, "figure-width", "draw the figures for print at this width, such as 85mm")
		flags.BoolVar(&f.gap, "figure-gap", false, "draw the gap above the optimum, not the length")
		flags.BoolVar(&f.log, "figure-log", false, "draw the effort on a logarithmic axis")
	})
	return f
}

// addRowsFlag adds the choice of rows, for a command whose rows the user names.
func (f *figureFlags) addRowsFlag(cmd *cobra.Command) {
	section(cmd, "Figures", func(flags *pflag.FlagSet) {
		flags.StringArrayVar(&f.rows, "figure-rows", nil, "draw only the rows with these `LABELS`, such as acs,tuned")
	})
}

// widthValue is a flag for a length on paper. Its value is in points.
func widthValue() *checked[float64] {
	const millimetre = 72 / 25.4
	units := map[string]float64{"mm": millimetre, "cm": 10 * millimetre, "in": 72, "pt": 1}
	return &checked[float64]{kind: "WIDTH", parse: func(text string) (float64, error) {
		for unit, points := range units {
			number, found := strings.CutSuffix(strings.ToLower(text), unit)
			v, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
			if found && err == nil && v*points >= 49.9*millimetre && v*points <= 500.1*millimetre {
				return v * points, nil
			}
		}
		return 0, errors.New("a width from 50mm to 500mm with its unit, such as 85mm, 8.5cm, 3.5in or 240pt")
	}}
}

// present changes a presentation as the flags that were given say, but for the choice of rows.
func (f *figureFlags) present(p *study.Presentation) {
	p.Style.Width = f.width.or(p.Style.Width)
	if f.flags.Changed("figure-gap") {
		p.Style.Gap = f.gap
	}
	if f.flags.Changed("figure-log") {
		p.Style.LogX = f.log
	}
	if f.notation.given {
		p.Notation = f.notation.symbols()
	}
}

// apply changes how a plan is presented.
func (f *figureFlags) apply(plan *study.Plan) error {
	f.present(&plan.Presentation)
	if f.rows != nil {
		plan.Style.Labels = nil
	}
	for _, list := range f.rows {
		names := strings.Split(list, ",")
		if _, err := plan.FindLabel(list); err == nil { // A label may hold a comma.
			names = []string{list}
		}
		for _, name := range names {
			label, err := plan.FindLabel(strings.TrimSpace(name))
			if err != nil {
				return usagef("--figure-rows: %w", err)
			}
			plan.Style.Labels = append(plan.Style.Labels, label)
		}
	}
	return nil
}

// noteUnused says so if figures for print are asked for, and there is no folder to hold them.
func (f *figureFlags) noteUnused(c console, out string) {
	if f.width.given && out == "" {
		c.notef("note: --figure-width is for the files that --out FOLDER writes, and none is given")
	}
}
