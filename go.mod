module github.com/antscope/antscope

go 1.26.0

require (
	github.com/agnivade/levenshtein v1.2.2
	go.uber.org/goleak v1.3.0
	gonum.org/v1/gonum v0.17.0
)
