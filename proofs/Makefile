# Builds every .v file below this folder. It needs Coq or Rocq, and no Python.
#
#   make           all the proofs, and last Paper.v, which prints what each statement assumes
#   make html      the same as pages, in html/
#   make install   copies the library into Coq's user-contrib
#   make clean

SOURCES := $(shell find * -name '*.v' ! -name '.*' | LC_ALL=C sort)
MAKEFILE_WRITER := $(if $(shell command -v rocq),rocq makefile,coq_makefile)
# Rocq 9 asks for two spellings that Coq 8.16 does not have.
QUIET := -arg -w -arg -deprecated-from-Coq,-notation-for-abbreviation
COQ_MAKE := $(MAKE) --silent --no-print-directory -f CoqMakefile

.PHONY: all html install clean CoqMakefile

# Paper.v is compiled afresh each time, since Coq prints the assumptions only while it compiles.
all: CoqMakefile
	@+$(COQ_MAKE) $(filter-out Paper.vo,$(SOURCES:.v=.vo))
	@rm -f Paper.vo
	@+$(COQ_MAKE) Paper.vo > Paper.log; status=$$?; cat Paper.log; exit $$status
	@asked=$$(grep -c '^Print Assumptions' Paper.v); \
	  closed=$$(grep -c '^Closed under the global context' Paper.log); \
	  echo "$$closed of the $$asked theorems of Paper.v assume nothing."; \
	  test "$$closed" = "$$asked"

html install: CoqMakefile
	@+$(COQ_MAKE) $@ COQDOCEXTRAFLAGS="--utf8 --toc-depth 1"

clean: CoqMakefile
	@+$(COQ_MAKE) cleanall
	rm -f CoqMakefile CoqMakefile.conf .CoqMakefile.d Paper.log

# Written each time, so that a new file needs no edit here.
CoqMakefile:
	@$(MAKEFILE_WRITER) -Q . BoxBall $(QUIET) $(SOURCES) -o $@
