import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findSecrets, redact } from '../../src/secrets/find.ts';
import { findCommandEnd } from '../../src/syntax/lexer.ts';

const unmark = (marked) => marked.replace(/[«»]/g, '');
const mask = (marked) => marked.replace(/«[^»]*»/g, '******');

const MYSQL = [
  'mysql -p«hunter2»',
  'mysql -p«/Xk9aa2»',
  'mysql shop -h db -p«hunter2» -P3306',
  "mysqldump -p'«a b; c»' shop | gzip",
  `mysql -p'«it'\\''s»'`,
  'mysql "-p«a\\"b»"',
  'mysql --password=«made-up» -u app',
  'mysql -u app \\\n  -p«hunter2»',
  'sudo -u db /usr/bin/mariadb -p«hunter2»',
  'ssh -p 22 db "mysqladmin -p\'«a b»\' status"',
  'docker exec -it mysql mysql -uroot -p«hunter2»',
  `kubectl exec db -- sh -c 'bash -c "mysql -p«hunter2»"'`,
  'docker run -e MYSQL_PWD=«hunter2» db',
  'set -x MYSQL_PWD «hunter2»',
  'echo $(mysql -p«hunter2» -e "select 1")',
  'ssh db <<E\nmysql -p«hunter2»\nE',
  "alias db='mysql -p«hunter2»'",
  '# mysql -p«hunter2»',
  "ALTER USER 'a'@'%' IDENTIFIED WITH caching_sha2_password BY '«hunter2»';",
  `mysql -e 'CREATE USER a IDENTIFIED BY '"'"'«hunter2»'"'"''`,
  "SET PASSWORD FOR a = PASSWORD('«hunter2»');",
];
for (const marked of MYSQL) {
  test(`mysql: ${JSON.stringify(marked)}`, () => {
    assert.equal(redact(unmark(marked), { only: 'mysql' }), mask(marked));
    assert.equal(redact(unmark(marked)), mask(marked));
  });
}

for (const marked of [
  'sh -c "PGPASSWORD=«hunter2» psql -h db"',
  'export DB_PASSWORD="«two words»" NEXT=1',
  'export TOKEN=«pa$word1»',
  "$env:API_TOKEN = '«hunter2»'",
  'app "Server=db;User Id=a;Password=«a b»;Encrypt=true"',
  'psql "host=db password=«hunter2» user=a"',
  'curl -d "{\\"user\\":\\"a\\",\\"password\\":\\"«hunter2»\\"}" example.com',
  'curl https://a:«p@ss»@example.com/a@b',
  'curl -H "Cookie: theme=dark; sessionid=«hunter2»" example.com',
  'cat > a.yml <<E\ndb:\n  password: «hunter2»\nE',
  "sed -i 's/password=.*/password=«hunter2»/' a.conf",
  '(echo «hunter2») | sudo -S true',
  'rclone config create nas sftp user bob pass «hunter2»',
  'pulumi config set --secret dbPassword «hunter2»',
  'tool /user:a /password:«hunter2»',
]) {
  test(`general: ${JSON.stringify(marked)}`, () => assert.equal(redact(unmark(marked)), mask(marked)));
}

for (const command of [
  'mysql -p shop',
  'mysql --password shop',
  'mysql -P3306',
  'mysql -p"$PW" -p${PW} -p$(cat pw)',
  "sh -c 'mysql -p$DB_PW'",
  'docker run --name mysql -p3306:3306 mysql',
  'docker exec -u root -p 8080 app',
  'adduser --disabled-password deploy',
  'mongosh -u a -p --authenticationDatabase admin',
  'tool --password-file /run/pw --token ~/.token --secret db-name',
  'git commit -m "password=wrong is now refused"',
  "useradd -p '$6$salt$hash' a",
  "alias pwd='pwd -P'",
  'grep -r "password=" src/',
  'ffmpeg -pass 1 -i a.mp4',
  'kubectl create secret generic db',
  'read -s -p "Password: " pw',
]) {
  test(`left alone: ${command}`, () => assert.equal(redact(command), command));
}

test('a secret in several kinds of quotes goes whole, and the quotes stay balanced', () => {
  assert.equal(redact(`mysql -p'ab'cd"ef"`), `mysql -p'******'""`);
});

test('other secrets are not touched where only one family is asked for', () => {
  assert.equal(redact('A_TOKEN=hunter2 mysql -phunter2', { only: 'mysql' }), 'A_TOKEN=hunter2 mysql -p******');
});

test('a finding has its rule, confidence and place', () => {
  assert.deepEqual(findSecrets('mysql -pabc'), [{ rule: 'mysql-password', confidence: 'high', start: 8, end: 11 }]);
  assert.deepEqual(findSecrets('mysql -pabc', { confidence: 'critical' }), []);
});

test('a second run changes nothing, and a finished command stays finished', () => {
  const piece = fc.constantFrom(
    ...[
      'mysql -p',
      'password=',
      '--token ',
      'sh -c ',
      'a',
      'Zq81',
      '://u:',
      '@h',
      ' ',
      ' ',
      '"',
      "'",
      '\\',
      '${X}',
      '|',
      '&',
      'echo ',
    ],
  );
  const property = fc.property(fc.array(piece, { maxLength: 12, size: 'max' }), (pieces) => {
    const [text, once] = [pieces.join(''), redact(pieces.join(''))];
    assert.equal(redact(once), once);
    if (findCommandEnd(`${text}\n`) !== -1) assert.notEqual(findCommandEnd(`${once}\n`), -1);
  });
  fc.assert(property, { seed: 5, numRuns: 20_000 });
});

test('a secret is found at the end of a 5 MB entry', () => {
  const long = `echo ${'aB3-'.repeat(1_250_000)}; mysql -p`;
  assert.ok(redact(`${long}hunter2`) === `${long}******`);
});
