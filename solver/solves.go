package solver

import (
	"fmt"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/clustered/fleet"
	"github.com/antscope/antscope/solver/internal/core"
)

// forFleets is the algorithm to suggest for clusters or several salesmen.
var forFleets = fleet.Colony.Name

// Solves returns nil if the algorithm can solve an instance. Otherwise it says why not, and names one that can.
func (a Algorithm) Solves(in *instances.Instance) error {
	_, build, err := Config{Algorithm: a.Name, External: a.External}.find()
	if err != nil {
		return err
	}
	if err := fits(build, in); err != nil || a.External == nil {
		return err
	}
	return a.External.Solves(in)
}

func fits(a core.Algorithm, in *instances.Instance) error {
	f := in.Fleet()
	other := forAnySize
	if f != nil {
		other = forFleets
	}
	switch {
	case f != nil && a.Scope == core.Tours:
		return fmt.Errorf("%s does not handle clusters or several salesmen; try %s", a.Name, other)
	case f == nil && a.Scope == core.Fleets:
		return fmt.Errorf("%s is for clusters or several salesmen; add --clusters K or --salesmen M, or try %s",
			a.Name, other)
	case f != nil && a.FleetLimit != nil:
		if err := a.FleetLimit(f); err != nil {
			return fmt.Errorf("%s %w; try %s", a.Name, err, other)
		}
	case a.MaxCities > 0 && in.Len() > a.MaxCities:
		return fmt.Errorf("%s can handle up to %d cities, and this instance has %d; try %s",
			a.Name, a.MaxCities, in.Len(), other)
	}
	return nil
}
