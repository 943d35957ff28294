import { groupBy } from '../../support/arrays';
import type { ParseOptions } from '../reading/options';
import { withSettings } from '../reading/questions';
import { fold } from '../text/cells';
import {
  answersName,
  type Decision,
  isAboutName,
  isReply,
  type NameDecision,
  referenceOf,
} from './decisions';
import { type Inspection, inspectFile, withRole } from './inspect-file';

/** A file, and all that its owner has added to it. */
interface DecidedFile {
  content: string | Uint8Array;
  roster?: string | Uint8Array;
  addedPeople: readonly string[];
  decisions: readonly Decision[];
}

/** A change to the reading, and the decision that makes it. */
interface Step {
  decision: Decision;
  /** No step is taken twice, even if it does not settle its question. */
  id: unknown;
  apply(options: ParseOptions): ParseOptions;
  /** Someone who did not answer, and is coming. */
  addedPerson?: string;
  /** Whether it can change what the other questions and their replies are. */
  isSweeping?: boolean;
}

/**
 * Reads a file again and again, until no decision answers an open question. A decision counts only if its question is
 * asked. So one that a name is nobody's is ignored once that person answers, and counts again if the old file comes back.
 */
export async function inspectDecided(file: DecidedFile): Promise<Inspection & { applied: Set<Decision> }> {
  const { content, roster, decisions } = file;
  const addedPeople = [...file.addedPeople];
  const aboutNames = decisions.filter((decision) => decision.kind === 'name');
  const byText = groupBy(aboutNames, ({ text }) => fold(text));
  const earlierMeanings = new Map(
    Array.from(byText, ([text, same]) => [text, same.map(({ meant }) => meant)]),
  );
  const applied = new Set<Decision>();
  const taken = new Set<string>();
  const isNew = ({ id }: Step) => !taken.has(JSON.stringify(id));
  let options: ParseOptions = { roster };
  for (;;) {
    const inspection = await inspectFile(content, options, { addedPeople, earlierMeanings });
    // How the table is read decides which names there are to ask about.
    let steps = tableSteps(inspection, decisions).filter(isNew);
    const sweeping = steps.find(({ isSweeping }) => isSweeping);
    if (sweeping) steps = [sweeping];
    if (steps.length === 0) steps = nameSteps(inspection, byText).filter(isNew);
    if (steps.length === 0) return { ...inspection, applied };
    for (const { decision, id, apply, addedPerson } of steps) {
      options = apply(options);
      taken.add(JSON.stringify(id));
      applied.add(decision);
      if (addedPerson) addedPeople.push(addedPerson);
    }
  }
}

/** The steps for every decision that is not about a name. The menus come first, and then the roles of columns. */
function tableSteps(inspection: Inspection, decisions: readonly Decision[]): Step[] {
  const { columns, sheets, questions } = inspection;
  const menus = decisions.flatMap((decision): Step | [] => {
    if (decision.kind !== 'menu') return [];
    const { sheet } = decision.options;
    if (sheet !== undefined && !sheets.includes(String(sheet))) return [];
    return {
      decision,
      id: decision,
      isSweeping: true,
      apply: (options) => ({ ...options, ...decision.options }),
    };
  });
  const roles = decisions.flatMap((decision): Step | [] => {
    if (decision.kind !== 'role') return [];
    const number = columns.findIndex((_, at) => referenceOf(columns, at + 1) === decision.column) + 1;
    if (number === 0) return [];
    return {
      decision,
      id: decision,
      isSweeping: true,
      apply: () => withRole(inspection, number, decision.role),
    };
  });
  const replies = questions.flatMap((question): Step | [] => {
    for (const decision of isAboutName(question) ? [] : decisions) {
      const reply =
        decision.kind === 'reply' && question.replies.find((each) => isReply(decision, each, inspection));
      if (!reply) continue;
      const isSweeping = Object.keys(reply.options).some((option) => !/Rows$|^aliases$/.test(option));
      return {
        decision,
        id: reply.options,
        isSweeping,
        apply: (options) => withSettings(options, reply.options),
      };
    }
    return [];
  });
  return [...menus, ...roles, ...replies];
}

/** `byText` has the decisions about each folded text. */
function nameSteps(inspection: Inspection, byText: Map<string, (Decision & NameDecision)[]>): Step[] {
  return inspection.questions.filter(isAboutName).flatMap((question): Step | [] => {
    const fitting = byText
      .get(fold(question.name.text))
      ?.filter((each) => answersName(each, question, inspection));
    const decision = fitting?.findLast(({ writer }) => writer !== undefined) ?? fitting?.at(-1);
    if (!decision) return [];
    const { text, meant } = decision;
    const aliases = { [question.name.aliasKey]: meant };
    return {
      decision,
      id: aliases,
      apply: (options) => withSettings(options, { aliases }),
      addedPerson: meant === text ? meant : undefined,
    };
  });
}
