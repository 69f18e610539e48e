// Hands the text of a unit to LLVM: parse, a short pipeline of passes, then ORC.
#include <llvm-c/Core.h>
#include <llvm-c/IRReader.h>
#include <llvm-c/LLJIT.h>
#include <llvm-c/Target.h>
#include <llvm-c/Transforms/InstCombine.h>
#include <llvm-c/Transforms/Scalar.h>
#include <llvm-c/Transforms/Utils.h>

#include <stdexcept>

#include "jit/llvm_text.h"

namespace lockstep::core {
namespace {

/// The IR arrives inlined and with its checks thinned, and time spent here is time spent interpreting.
constexpr void (*kPasses[])(LLVMPassManagerRef) = {LLVMAddTypeBasedAliasAnalysisPass,
                                                   LLVMAddBasicAliasAnalysisPass,
                                                   LLVMAddPromoteMemoryToRegisterPass,
                                                   LLVMAddEarlyCSEPass,
                                                   LLVMAddCFGSimplificationPass,
                                                   LLVMAddInstructionCombiningPass,
                                                   LLVMAddJumpThreadingPass,
                                                   LLVMAddGVNPass,
                                                   LLVMAddLICMPass,
                                                   LLVMAddCFGSimplificationPass};

template <typename Handle, void (*dispose)(Handle)>
using Owned =
    std::unique_ptr<std::remove_pointer_t<Handle>, std::integral_constant<void (*)(Handle), dispose>>;
using Message = Owned<char*, LLVMDisposeMessage>;
using TargetMachine = Owned<LLVMTargetMachineRef, LLVMDisposeTargetMachine>;
using Tracker = Owned<LLVMOrcResourceTrackerRef, LLVMOrcReleaseResourceTracker>;

void throwIf(LLVMErrorRef error) {
  if (error)
    throw std::runtime_error(Owned<char*, LLVMDisposeErrorMessage>(LLVMGetErrorMessage(error)).get());
}

/// Code and its jump tables are mapped separately, and may lie far apart: hence the medium code model.
TargetMachine hostMachine() {
  const Message triple(LLVMGetDefaultTargetTriple());
  LLVMTargetRef target = nullptr;
  if (LLVMGetTargetFromTriple(triple.get(), &target, nullptr)) throw std::runtime_error("no target");
  return TargetMachine(LLVMCreateTargetMachine(
      target, triple.get(), Message(LLVMGetHostCPUName()).get(), Message(LLVMGetHostCPUFeatures()).get(),
      LLVMCodeGenLevelDefault, LLVMRelocStatic, LLVMCodeModelMedium));
}

class OrcCompiler : public NativeCompiler {
 public:
  explicit OrcCompiler(const NativeRuntime& runtime) : runtime_(runtime), machine_(hostMachine()) {
    LLVMOrcLLJITBuilderRef builder = LLVMOrcCreateLLJITBuilder();
    LLVMOrcLLJITBuilderSetJITTargetMachineBuilder(
        builder, LLVMOrcJITTargetMachineBuilderCreateFromTargetMachine(hostMachine().release()));
    throwIf(LLVMOrcCreateLLJIT(&jit_, builder));
  }
  OrcCompiler(const OrcCompiler&) = delete;
  OrcCompiler& operator=(const OrcCompiler&) = delete;
  ~OrcCompiler() override {
    loaded_.clear();
    LLVMConsumeError(LLVMOrcDisposeLLJIT(jit_));
  }

  NativeCode compile(const NativeUnit& unit, std::string& problem) override {
    try {
      freeUnownedCode();
      NativeCode code{.owner = std::make_shared<char>()};
      loaded_.push_back(
          {code.owner, Tracker(LLVMOrcJITDylibCreateResourceTracker(LLVMOrcLLJITGetMainJITDylib(jit_)))});
      const std::string prefix = "unit" + std::to_string(units_++) + "_";
      add(toLlvmText(runtime_, unit, prefix), loaded_.back().tracker);
      for (size_t i = 0; i < unit.members.size(); ++i) {
        LLVMOrcExecutorAddress address = 0;
        throwIf(LLVMOrcLLJITLookup(jit_, &address, (prefix + std::to_string(i)).c_str()));
        code.entries.push_back(reinterpret_cast<NativeEntry>(address));
      }
      return code;
    } catch (const std::exception& error) {
      problem = error.what();
      return {};
    }
  }

 private:
  struct LoadedUnit {
    std::weak_ptr<const void> owner;
    Tracker tracker;
  };

  /// This waits for a compilation because LLVM allocates as it frees, and only then is memory known to be
  /// there.
  void freeUnownedCode() {
    std::erase_if(loaded_, [](const LoadedUnit& unit) {
      if (!unit.owner.expired()) return false;
      LLVMConsumeError(LLVMOrcResourceTrackerRemove(unit.tracker.get()));
      return true;
    });
    LLVMOrcSymbolStringPoolClearDeadEntries(
        LLVMOrcExecutionSessionGetSymbolStringPool(LLVMOrcLLJITGetExecutionSession(jit_)));
  }

  void improve(LLVMModuleRef module) const {
    const Owned<LLVMPassManagerRef, LLVMDisposePassManager> passes(LLVMCreatePassManager());
    LLVMAddAnalysisPasses(machine_.get(), passes.get());
    for (const auto addPass : kPasses) addPass(passes.get());
    LLVMRunPassManager(passes.get(), module);
  }

  void add(const std::string& text, const Tracker& tracker) {
    const Owned<LLVMOrcThreadSafeContextRef, LLVMOrcDisposeThreadSafeContext> context(
        LLVMOrcCreateNewThreadSafeContext());
    LLVMMemoryBufferRef buffer =
        LLVMCreateMemoryBufferWithMemoryRange(text.c_str(), text.size(), "unit", true);
    LLVMModuleRef parsed = nullptr;
    char* message = nullptr;
    if (LLVMParseIRInContext(LLVMOrcThreadSafeContextGetContext(context.get()), buffer, &parsed, &message)) {
      throw std::runtime_error(Message(message).get());
    }
    Owned<LLVMModuleRef, LLVMDisposeModule> module(parsed);
    LLVMSetTarget(parsed, LLVMOrcLLJITGetTripleString(jit_));
    LLVMSetDataLayout(parsed, LLVMOrcLLJITGetDataLayoutStr(jit_));
    improve(parsed);
    throwIf(LLVMOrcLLJITAddLLVMIRModuleWithRT(
        jit_, tracker.get(), LLVMOrcCreateNewThreadSafeModule(module.release(), context.get())));
  }

  const NativeRuntime runtime_;
  const TargetMachine machine_;
  LLVMOrcLLJITRef jit_ = nullptr;
  std::vector<LoadedUnit> loaded_;
  uint64_t units_ = 0;
};

}  // namespace

extern "C" [[gnu::visibility("default")]] NativeCompiler* lockstep_make_native_compiler(
    const NativeRuntime* runtime) {
  static const bool supported = !LLVMInitializeNativeTarget() && !LLVMInitializeNativeAsmPrinter();
  try {
    return supported ? new OrcCompiler(*runtime) : nullptr;
  } catch (const std::exception&) {
    return nullptr;
  }
}

}  // namespace lockstep::core
