package job

import "github.com/antscope/antscope/instances"

// Large is the number of cities above which the live view starts with the strongest algorithm, at full speed.
const Large = 2000

// ToSolve returns the algorithm for a run without a screen, if none is named.
func ToSolve(in *instances.Instance) string {
	if in.Fleet() != nil {
		return "fleet"
	}
	return "focused"
}

// ToWatch returns the algorithm for the live view, if none is named.
func ToWatch(in *instances.Instance) string {
	if in.Len() > Large {
		return ToSolve(in)
	}
	return ToStudy(in)
}

// ToStudy returns the algorithm whose parameters a comparison or a study varies, if none is named.
func ToStudy(in *instances.Instance) string {
	if in.Fleet() != nil {
		return ToSolve(in)
	}
	return "acs"
}
